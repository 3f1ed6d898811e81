import * as E from 'fp-ts/lib/Either.js'
import * as Codec from 'screen-algebra/Codec'
import * as C from 'screen-algebra/Curses'
import * as Frame from 'screen-algebra/Frame'
import { describe, expect, it } from 'vitest'
import { toRows } from '../../src/grid/grid.js'
import { ran } from '../support/windows.js'

/** The styles of a letter in pair 0, one in pair 1, and a cell that was never written. */
const shown = (...before: ReadonlyArray<C.Program<unknown>>) => {
  const letters = C.sequence(C.addch(C.ch('a')), C.addch(C.ch('b') | C.COLOR_PAIR(1)))
  const { screen } = ran(1, 3, C.sequence(letters, C.refresh(), ...before, C.refresh()))
  return Frame.toCells(C.lastFrame(screen))[0]?.map(({ style }) => style)
}

const red = C.init_pair(1, C.COLOR_RED, -1)

describe('default colours', () => {
  it('init_pair(0) is read back, and recolours nothing', () => {
    expect(shown(red, C.init_pair(0, 0, 0))).toEqual([{}, { fg: 1 }, {}])
    const read = C.flatMap(() => C.pair_content(0))(C.init_pair(0, 2, 3))
    expect(ran(1, 1, read).result).toEqual(E.right({ fg: 2, bg: 3 }))
  })

  it('the assumed colours stand in for pair 0 and for -1', () =>
    expect(shown(red, C.assume_default_colors(3, 4))).toEqual([3, 1, 3].map((fg) => ({ fg, bg: 4 }))))

  it('start_color is white on black, unless default colours are asked for before or after it', () => {
    expect(shown(C.start_color(), C.init_pair(1, 1, 2))?.[2]).toEqual({ fg: 7, bg: 0 })
    expect(shown(C.start_color(), C.use_default_colors(), red)).toEqual([{}, { fg: 1 }, {}])
    expect(shown(C.use_default_colors(), C.start_color(), red)).toEqual([{}, { fg: 1 }, {}])
  })

  it('a row that has not changed is still shared by frames', () => {
    const program = C.sequence(C.start_color(), C.addstr('a\nb'), C.refresh(), C.addstr('c'), C.refresh())
    const [before, after] = ran(2, 4, program).frames.map(({ grid }) => toRows(grid))
    expect(before?.map((row, y) => row === after?.[y])).toEqual([true, false])
  })
})

describe('init_color', () => {
  const orange = C.init_color(1, 1000, 500, 0)

  it('recolours pairs, assumed colours and styles that are already drawn', () => {
    expect(shown(red, orange)).toEqual([{}, { fg: '#ff7f00' }, {}])
    expect(shown(C.assume_default_colors(-1, 1), orange)?.[2]).toEqual({ bg: '#ff7f00' })
    expect(shown(C.mvadd_wch(0, 0, { text: 'x', style: { fg: 'red' } }), orange)?.[0]).toEqual({ fg: '#ff7f00' })
  })

  it('is in a stored frame', () => {
    const { screen } = ran(1, 2, C.sequence(red, orange, C.echochar(C.ch('a') | C.COLOR_PAIR(1))))
    expect(JSON.stringify(C.lastFrame(screen))).toContain('#ff7f00')
  })
})

it.each([
  [C.init_color(256, 0, 0, 0), "a colour's number must be a whole number from 0 to 255, not 256"],
  [C.init_color(1, 0, 1001, 0), 'an amount of red, green or blue must be a whole number from 0 to 1000, not 1001'],
  [C.assume_default_colors(0, 256), '256 is no colour'],
  [C.sequence(C.start_color(), red), 'after start_color, colour -1 needs use_default_colors'],
])('a wrong colour is ERR: %#', (program, message) =>
  expect(ran(1, 1, program).result).toMatchObject(E.left({ message })),
)

it.each([
  [{ palette: [[1, 0, 0, 1001]] }, 'palette: an amount'],
  [{ assumed: { bold: true } }, 'assumed: it holds more than colours'],
])('a stored screen with %j is refused', (change, message) =>
  expect(Codec.Screen.decode({ ...ran(1, 1, C.refresh()).screen.toJSON(), ...change })).toMatchObject(
    E.left([{ message: expect.stringContaining(message) as string }]),
  ),
)
