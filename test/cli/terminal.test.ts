import { execSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { assertUnbreakable, drive } from 'screen-algebra/testing'
import { describe, expect, test } from 'vitest'
import { gallery } from '../../src/cli/demo/gallery.js'
import { expectRestored } from '../interpreter/support.js'
import { bundled, onPty, scratch } from '../node/pty.js'

const commandOf = (name: string) =>
  bundled({
    contents: `import { command } from '../../src/cli/${name}.ts'; process.exitCode = await command(process.argv.slice(2))`,
    resolveDir: import.meta.dirname,
  })

describe('demo', () => {
  const demo = commandOf('demo')

  test('prints one plain frame to a pipe', () => {
    const text = execSync(demo, { env: {} }).toString()
    expect(text.split('\n')).toHaveLength(25)
    expect(text).toMatch(/╭─ A million rows.*東京/s)
    expect(text).not.toMatch(/[\x1b\r]/)
  })

  test.each(['q', '\x03'])('shows the pad and scrolls it, and %j leaves it', async (key) => {
    const session = onPty(`${demo}; echo "status $?"; read rest`)
    await session.shows('A million rows')
    session.pty.write('\x1b[D')
    await session.shows('Colour')
    session.pty.write('\t\x1b[F')
    await session.shows('row 1000')
    session.pty.write(key)
    await session.shows('status 0')
    expectRestored(session.terminal, session.written())
  })

  test('rests on a page where nothing moves', () => {
    const driver = drive(gallery).click('Layout')
    expect(driver.frames).toBe(driver.advance(10_000).frames)
  })

  // Sorting a million rows at every other run would take minutes, so `s` and the mouse are tried on the other pages.
  test('cannot be broken', () => {
    assertUnbreakable(gallery, { runs: 10, keys: 'Tab Down End Enter Escape Right /', also: ['Resize', 'Paste'] })
    for (const tab of [1, 2, 3, 4]) {
      const { model } = drive(gallery).press('Right '.repeat(tab))
      assertUnbreakable({ ...gallery, init: [model] }, { runs: 5, keys: 'Tab Down a Space Enter /' })
    }
  })
})

describe('run, on a terminal', () => {
  const run = commandOf('run')
  const folder = scratch()
  const played = async (rows: number, cols: number, calls: ReadonlyArray<unknown>) => {
    const file = join(folder, `${rows}x${cols}.json`)
    writeFileSync(file, JSON.stringify({ rows, cols, calls }))
    const session = onPty(`cat ${file} | ${run} - 2>/dev/null; printf '$'; read rest`, { rows: 5, cols: 8 })
    await session.shows('$')
    expectRestored(session.terminal, session.written())
    const buffer = session.terminal.buffer.active
    const all = Array.from({ length: buffer.length }, (_, y) => buffer.getLine(y)?.translateToString().trimEnd())
    return all.slice(0, all.indexOf('$') + 1)
  }
  const box = [['curs_set', 0], ['addstr', 'old'], ['refresh'], ['box', 'stdscr', 0, 0], ['refresh']]

  test('leaves the last screen above the prompt', async () =>
    expect(await played(3, 4, box)).toEqual(['┌──┐', '│  │', '└──┘', '$']))

  test('drops the blank rows at its bottom', async () =>
    expect(await played(5, 8, [['mvaddstr', 1, 0, 'hi'], ['refresh']])).toEqual(['', 'hi', '$']))

  test('cuts a wide screen, and puts all of a tall one into the scrollback', async () =>
    expect((await played(7, 20, box)).slice(-8)).toEqual(['┌───────', '│', '│', '│', '│', '│', '└───────', '$']))
})
