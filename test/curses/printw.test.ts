import * as E from 'fp-ts/lib/Either.js'
import * as C from 'screen-algebra/Curses'
import * as Script from 'screen-algebra/Script'
import { expect, it } from 'vitest'
import { ran } from '../support/windows.js'

type Arguments = Parameters<typeof C.printw>

const printed = (...args: Arguments) => {
  const { result, screen } = ran(1, 30, C.printw(...args))
  return E.flatMap(result, () => E.map((text: string) => text.trimEnd())(C.run(C.mvinstr(0, 0))(screen).result))
}

it.each<[string, ...Arguments]>([
  [' 3.14|ab        |   -7|', '%5.2f|%-10s|%*d|', 3.14159, 'ab', 5, -7],
  ['1099511627776 0 ffffffff', '%ld %d %x', 2 ** 40, 2 ** 40, -1],
  ['A 字 字 100%', '%c %c %lc 100%%', 65, '字', 0x5b57],
  ['2 4 0.12 1e+02', '%.0f %.0f %.2f %.0e', 2.5, 3.5, 0.125, 100],
  ['999999 9.96123 1.50000 0', '%g %g %#g %g', 999999, 9.96123, 1.5, 0],
  ['inf  -INF nan -0.0', '%f %5G %e %.1f', Infinity, -Infinity, NaN, -0],
  ['  é|é|', '%4s|%.3s|', 'é', 'éé'],
  ['%s a', '%s a%cb', '%s', 0, 'unused'],
])('writes %j', (text, ...args) => expect(printed(...args)).toEqual(E.right(text)))

it.each<[string, ...Arguments]>([
  ['%d in the format has no value', 'a %d'],
  ['%d in the format needs a whole number, not 1.5', '%d', 1.5],
  ['%s in the format needs a string, not 1', '%s', 1],
  ['%f in the format needs a number, not a string', '%f', '1'],
  ['%c in the format needs one character or its code, not a string', '%c', 'ab'],
  ['%n in the format is no conversion that printw has', '%n', 1],
  ['% in the format is no conversion that printw has', '100%'],
  ['%*d in the format needs a whole width up to 100000', '%*d', 1e9, 1],
  ['%.*s in the format needs a whole precision', '%.*s', 'a', 'b'],
  ['%.200f in the format has a precision past 96', '%.200f', 1],
  ['a format must be a string, not 1', 1 as unknown as string],
])('fails, and adds nothing: %s', (message, ...args) => {
  const { result, screen } = ran(1, 30, C.printw(...args))
  expect(result).toEqual(E.left({ _tag: 'InvalidArgument', call: 'printw', message }))
  expect(C.Eq.equals(screen, ran(1, 30, C.sequence()).screen)).toBe(true)
})

it.each([
  [['mvprintw', 0, 0], 'takes 3 arguments or more (y, x, format, values), and was given 2'],
  [['printw', '%d', 1, true], 'argument 3 (values): expected a number or a string, found true'],
])('a script with %j is refused', (call, message) =>
  expect(Script.decode({ rows: 1, cols: 1, calls: [call] })).toMatchObject(
    E.left({ message: expect.stringContaining(message) as string }),
  ),
)
