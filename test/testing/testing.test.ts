import fc from 'fast-check'
import * as O from 'fp-ts/lib/Option.js'
import * as App from 'screen-algebra/App'
import * as Input from 'screen-algebra/Input'
import { assertUnbreakable, difference, drive, explore, fakeClock } from 'screen-algebra/testing'
import * as Text from 'screen-algebra/Text'
import * as W from 'screen-algebra/Window'
import { expect, test, vi } from 'vitest'

const showing = (view: App.View): App.App<null> => ({ init: [null], update: () => [null], view: () => view })

const { frame } = drive(showing(W.addLines(['name', Text.styled({ bold: true })('字 3')])), { rows: 4, cols: 6 })

test('blanks at the end of rows and of the screen are optional', () => {
  expect(difference(frame, ['name', '字 3  '])).toEqual(O.none)
  expect(difference(frame, ['name', Text.styled({ bold: true })('字 3'), ''])).toEqual(O.none)
})

test('a difference points at the column', () =>
  expect(O.toUndefined(difference(frame, ['name', '字 2']))?.split('\n')).toEqual([
    'the screen differs (- expected, + actual):',
    '0   |name  |',
    '1 - |字 2  |',
    '  + |字 3  |',
    '        ^',
  ]))

test('a difference names the style, a row too many and a row too few', () => {
  expect(O.toUndefined(difference(frame, ['name', Text.concat('字 3')]))).toContain('~~~~ column 0 is bold, not plain')
  expect(O.toUndefined(difference(frame, ['name']))).toContain('+ |字 3  |')
  expect(O.toUndefined(difference(frame, ['name', '字 3', '', '', 'more']))).toContain('(no such row)')
})

const cursor: App.App<number> = {
  init: [0],
  update: (event, y) => [event._tag !== 'Key' ? y : Math.max(0, y + ({ Down: 1, Up: -1 }[event.key] ?? 0))],
  view: (y) => W.move(y, 0),
}

test.each([1, 2, 3, 4, 5])('exploring finds the shortest sequence, from seed %i', (seed) =>
  expect(O.toUndefined(explore(cursor, { rows: 4, also: ['Mouse', 'Paste'], seed }))?.actions).toEqual(
    Input.keys('Down Down Down Down'),
  ),
)

test('exploring reports an invariant, a crash and a size', () => {
  expect(() => assertUnbreakable(cursor, { also: [], invariant: ({ model }) => model < 2 })).toThrow(
    'the invariant does not hold\nafter: Down Down\nseed: ',
  )
  const update = (event: App.Event): App.Update<null> => (event._tag === 'Focus' ? expect.fail('lost') : [null])
  expect(() => assertUnbreakable({ ...showing(W.box()), update })).toThrow('crashed: lost\nafter: (blur)')
  expect(() => assertUnbreakable(showing(W.move(0, 3)))).toThrow('after: (resize to 1x1)')
  assertUnbreakable(showing(W.move(0, 3)), { tolerate: ['OutOfBounds'], runs: 20 })
})

test('a view that stops at the last cell of a pane is broken, unless that is tolerated', () => {
  const app = showing(W.sequence(W.within({ y: 0, x: 0, rows: 1, cols: 2 })(W.addstr('ab')), W.addstr('lost')))
  expect(() => assertUnbreakable(app, { cols: 4 })).toThrow(/addLines.*\nat the start\nseed: -?\d+\n\|ab {2}\|$/)
  assertUnbreakable(app, { also: [], tolerate: ['CannotScroll'], runs: 5 })
})

test.for([[[1, 3]], [fc.constantFrom(1, 3)]] as const)("exploring sends the app's own messages (%#)", ([messages]) => {
  const app: App.App<number, number> = {
    init: [0],
    update: (message, y) => [typeof message === 'number' ? message : y],
    view: (y) => W.move(y, 0),
  }
  expect(() => assertUnbreakable(app, { rows: 3, also: [], messages })).toThrow('after: (send 3)\n')
})

test('a kind of action that there is not is refused', () =>
  expect(() => explore(cursor, { also: ['Tick' as 'Pause'] })).toThrow('Focus, Pause, and not "Tick"'))

test.for([
  ['Esc', "did you mean 'Escape'?"],
  ['ctrl+d', "did you mean 'Ctrl+d'?"],
  ['C-ArrowLeft', "did you mean 'Ctrl+Left'?"],
  ['Return', "did you mean 'Enter'?"],
  ['f1', "did you mean 'F1'?"],
  ['hello', 'write keys between spaces'],
] as const)('%s is no key', ([keys, hint]) => {
  expect(() => drive(cursor).press(keys)).toThrow(hint)
  expect(() => explore(cursor, { keys })).toThrow(hint)
})

test('any key that a terminal sends can be pressed', () =>
  expect(drive(cursor).press('+ Ctrl++ Space Shift+Tab F1 F35 Begin Menu Release+a 😀').frames).toBe(11))

test('exploring runs no task and listens to nothing', () => {
  const effect = vi.fn<() => never>()
  const app = { ...showing(W.box()), subscriptions: () => ({ feed: App.listen<never>(effect) }) }
  assertUnbreakable({ ...app, update: () => [null, App.perform(effect), App.handOver(effect)] }, { runs: 5 })
  expect(effect).not.toHaveBeenCalled()
})

test('a timer that keeps setting itself does not stop the fake clock', () => {
  const clock = fakeClock()
  const again = vi.fn((): void => void clock.after(0, again))
  again()
  clock.advance(10)
  expect(again).toHaveBeenCalledTimes(12)
})
