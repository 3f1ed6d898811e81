import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import fc from 'fast-check'
import { chromium } from 'playwright-core'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import * as Recording from 'screen-algebra/Recording'
import * as Text from 'screen-algebra/Text'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { histories } from '../../laws/values/histories.js'
import { blameAt, frameAt, frameOf, hostile, labelled, must } from '../support/histories.js'

const executablePath = (process.env['PATH'] ?? '')
  .split(delimiter)
  .flatMap((folder) => ['chromium', 'chromium-browser', 'google-chrome'].map((name) => join(folder, name)))
  .find(existsSync)

const browser = await chromium.launch({ executablePath })
afterAll(() => browser.close())

/** Any error or request fails the test. */
const open = async (history: History.History) => {
  const page = await browser.newPage({ offline: true })
  const problems: Array<string> = []
  page.on('pageerror', (error) => problems.push(error.message)).on('request', (request) => problems.push(request.url()))
  onTestFinished(async () => {
    await page.close()
    expect(problems).toEqual([])
  })
  await page.setContent([...History.toHtml(history)].join(''))
  const rows = async () => (await page.locator('#rows > div').allTextContents()).map((row) => row.trimEnd())
  const press = async (...keys: ReadonlyArray<string>) => {
    for (const key of keys) await page.keyboard.press(key)
    return (await rows())[0]
  }
  /** In cells. */
  const placeOf = async (selector: string) => {
    const [box, screen] = [await page.locator(selector).boundingBox(), await page.locator('#screen').boundingBox()]
    const cell = (screen?.width ?? 0) / Frame.size(frameAt(history)).cols
    return [((box?.x ?? 0) - (screen?.x ?? 0)) / cell, (box?.width ?? 0) / cell].map((n) => Math.round(n * 10) / 10)
  }
  const point = async (y: number, x: number, { rows, cols } = Frame.size(frameAt(history))) => {
    const { x: left = 0, y: top = 0, width = 0, height = 0 } = (await page.locator('#screen').boundingBox()) ?? {}
    await page.mouse.move(left + ((x + 0.5) * width) / cols, top + ((y + 0.5) * height) / rows)
    return (await page.locator('dd:not(#earlier)').allTextContents()).slice(1)
  }
  return { page, rows, press, placeOf, point }
}

const counting = labelled(
  Array.from({ length: 2000 }, (_, n) =>
    frameOf(3, 30, `count ${n}`, Text.concat(Text.styled({ fg: 1 })('漢😀👩‍🔬א'), 'end')),
  ),
)

test('opens at the present, and the keys and the scrubber move it', async () => {
  const { page, rows, press } = await open(History.seek(1500)(counting))
  expect((await rows())[0]).toBe('count 1500')
  expect(await press('ArrowLeft', 'PageUp')).toBe('count 1489')
  expect(await press('Home', 'ArrowLeft', 'ArrowRight')).toBe('count 1')
  expect(await press('End', 'ArrowRight')).toBe('count 1999')
  await page.locator('#scrubber').fill('777')
  expect(await press('ArrowRight')).toBe('count 778')
  await page.locator('#number').fill('12')
  expect(await press('Enter')).toBe('count 12')
})

test('plays to the end', async () => {
  const { page, rows, press } = await open(History.seek(1996)(counting))
  await press('Space')
  await expect.poll(rows, { timeout: 20_000 }).toContain('count 1999')
  expect(await page.locator('#play').textContent()).toBe('Play')
})

test('highlights what changed, until told not to', async () => {
  const { page, press, placeOf } = await open(History.seek(120)(counting))
  expect(await placeOf('#changes > div')).toEqual([7, 2])
  await press('c')
  expect(await page.locator('#changes > div').count()).toBe(0)
})

test('keeps wide characters on the grid', async () => {
  const { placeOf } = await open(counting)
  expect([await placeOf('#rows :text("👩‍🔬")'), await placeOf('#rows :text("end")')]).toEqual([
    [4, 2],
    [7, 3],
  ])
})

test('inspects a cell by mouse or keys, and goes to the frame that wrote it', async () => {
  const { page, press, point } = await open(History.seek(123)(counting))
  expect(await point(1, 1)).toEqual(['(1, 0)  "漢"  U+6F22', 'fg=1', 'frame 0: step 0'])
  await point(1, 7)
  await press('Shift+ArrowUp')
  expect(await page.locator('#blame').textContent()).toBe('frame 120: step 120')
  expect(await press('b')).toBe('count 120')
})

test('lists the earlier writers of a cell, with their lines', async () => {
  const recording = [
    '{"format":"screen-algebra-recording","version":1}',
    '{"frame":0,"time":0,"size":[2,12],"marks":[0,"Resize"],"origins":[{"file":"<b>.ts","line":3}],"markOrigins":[1],"blame":[[0,0,[1,1]]]}',
    '{"frame":1,"time":0,"marks":[1,"Key"],"origins":[{"widget":"a/b","file":"kit.ts","line":41}],"markOrigins":[1],"blame":[[0,0,[1,1]]]}',
  ]
  const { page, press, point } = await open(must(Recording.decode(recording.join('\n'))).history)
  expect((await point(0, 0, { rows: 2, cols: 12 }))[2]).toBe('frame 1: Key; a/b, kit.ts:41')
  await press('w')
  expect(await page.locator('#earlier').innerText()).toBe('frame 0: Resize; <b>.ts:3')
})

test('lists the writers behind a refresh that covered a cell', async () => {
  const program = C.gen(function* () {
    const win = yield* C.newwin(1, 2, 0, 0)
    yield* C.sequence(C.waddstr(win, 'a'), C.wrefresh(win), C.refresh(), C.refresh())
  })
  const history = History.fromFrames(C.frames(program)(C.trace(must(C.initscr(2, 12)))))
  const { page, press, point } = await open(history)
  expect((await point(0, 0, { rows: 2, cols: 12 }))[2]).toBe('nothing')
  await press('w')
  expect((await page.locator('#earlier').innerText()).split('\n')).toEqual(
    Array.from(History.writers(0, 0)(history), History.showWriter),
  )
})

test.for(fc.sample(histories, 8))('shows the text and blame of random history %#', async (history) => {
  const { rows, press, point } = await open(history)
  for (const { number, frame } of [...History.moments(history)].reverse()) {
    expect(await rows()).toEqual(Frame.toLines(frame).map((line) => line.trimEnd()))
    const blame = blameAt(history, 0, 0, number)
    expect((await point(0, 0, Frame.size(frame)))[2]).toBe(blame === undefined ? 'nothing' : `frame ${blame}`)
    await press('ArrowLeft')
  }
})

test('text, labels and links are inert', async () => {
  const { page, rows, point } = await open(hostile)
  expect(await rows()).toEqual(Frame.toLines(frameAt(hostile)).map((line) => line.trimEnd()))
  expect((await point(0, 0))[2]).toContain('</script><img src=x')
  expect(await page.locator('a').allTextContents()).toEqual(['web', 'mail'])
  expect([await page.title(), await page.locator('img, b').count()]).toEqual(['Recording', 0])
})

test('a picture is well-formed XML', async () => {
  const { page } = await open(hostile)
  const svg = JSON.stringify(Frame.toSvg(frameAt(hostile)))
  const names = `[...new DOMParser().parseFromString(${svg}, 'image/svg+xml').querySelectorAll('*')].map((e) => e.localName)`
  expect(new Set(await page.evaluate<ReadonlyArray<string>>(names))).toEqual(
    new Set(['svg', 'defs', 'rect', 'g', 'text', 'a']),
  )
})
