import fc from 'fast-check'
import * as C from 'screen-algebra/Curses'
import type { Argument, Call, Script } from 'screen-algebra/Script'
import type { Param, Signature } from '../../src/curses/signature.js'
import { signatures } from '../../src/script/signatures.js'
import { paramsOf } from '../../src/script/codec.js'
import { formats } from './formats.js'

const weighted = <A>(...choices: ReadonlyArray<readonly [number, fc.Arbitrary<A>]>) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })))

/** fast-check favours the ends of a range, and small windows need their middles too. */
const between = (min: number, max: number) =>
  fc.constantFrom(...Array.from({ length: max - min + 1 }, (_, i) => min + i))

const attrs = weighted<number>(
  [5, fc.constant(0)],
  [4, fc.constantFrom(1 << 21, 1 << 8, (1 << 21) | (2 << 8), (1 << 17) | (1 << 18), 3 << 8, 2 ** 31, 1 << 16)],
)

const narrow = weighted(
  [12, fc.constantFrom('a', 'b', 'c', 'X', '.', ' ', ' ')],
  [4, fc.constantFrom('\n', '\t', '\b', '\r')],
  [1, fc.constantFrom('\x01', '\x1b', '\x7f')],
)

const anyCharacter = weighted(
  [10, narrow],
  [2, fc.constantFrom('é', 'λ')],
  [5, fc.constantFrom('字', '한', '😀')],
  [1, fc.constant('\u0301')],
)

const chtype = weighted<Argument>(
  [16, fc.tuple(narrow, attrs).map(([character, rendition]) => character.charCodeAt(0) + rendition)],
  [1, fc.constantFrom('ACS_HLINE', 'ACS_PI', ['ACS_VLINE', 'A_BOLD'], 0x85, 0xe9, 0x400001, 1 << 21)],
  [2, fc.constant(0)],
)

interface Setting {
  readonly rows: number
  readonly cols: number
  readonly character: fc.Arbitrary<string>
}

const integer = ({ rows, cols }: Setting, name: string) => {
  if (/^(y|top|bottom)$|row$/.test(name))
    return weighted([3, between(0, 1)], [6, between(0, rows - 1)], [1, between(-1, rows + 2)])
  if (/^x$|col$/.test(name)) return weighted([3, between(0, 2)], [6, between(0, cols - 1)], [1, between(-1, cols + 2)])
  if (/^[rgb]$/.test(name)) return weighted([12, fc.integer({ min: 0, max: 1000 })], [1, fc.constantFrom(-1, 1001)])
  if (name === 'color') return weighted([8, between(0, 9)], [1, fc.constantFrom(-1, 200, 255, 256)])
  if (name === 'n') return weighted([3, between(-2, 3)], [2, between(0, cols + 2)])
  return weighted([8, between(0, 3)], [name === 'size' ? 16 : 0, between(1, 9)], [1, fc.constant(-1)])
}

const argument = (setting: Setting, { name, kind }: Param): fc.Arbitrary<Argument> => {
  const cchar = weighted<Argument>(
    [16, fc.record({ text: setting.character, attrs }, { noNullPrototype: true })],
    [1, fc.constantFrom({ text: 'e\u0301' }, { text: '' }, 'WACS_HLINE')],
    [1, fc.constantFrom(...Object.keys(C).filter((name) => /^WACS_[TD]_/.test(name)))],
  )
  const byKind: Partial<Record<Param['kind'], fc.Arbitrary<Argument>>> = {
    rows: weighted([8, between(1, setting.rows)], [2, between(-1, setting.rows + 3)]),
    cols: weighted([8, between(1, setting.cols)], [2, between(-1, setting.cols + 3)]),
    bool: fc.constantFrom(true, 1, false),
    string: fc.array(setting.character, { maxLength: 12, size: 'max' }).map((characters) => characters.join('')),
    win:
      name === 'name'
        ? fc.constantFrom('d', 't', 's')
        : fc.constantFrom('stdscr', 'stdscr', 'w', 'w', 'w', 'p', 'p', 's', 's', 't', 'd'),
    panel: fc.constantFrom('a', 'b', 'c'),
    panelOrNull: fc.constantFrom('a', 'b', 'c', ''),
    chtype,
    chtypes: fc.array(chtype, { maxLength: 8 }) as fc.Arbitrary<Argument>,
    attrs,
    color: weighted([2, fc.constant(-1)], [8, between(0, 9)], [1, fc.constant(200)]),
    cchar,
    cchars: fc.array(cchar, { maxLength: 6 }) as fc.Arbitrary<Argument>,
  }
  return byKind[kind] ?? integer(setting, name)
}

const callOf = (setting: Setting, signature: Signature): fc.Arbitrary<Call> => {
  const params = paramsOf(signature)
  const prints = params.at(-1)?.kind === 'rest'
  const fixed = (prints ? params.slice(0, -2) : params).map((param) => argument(setting, param))
  return fc
    .tuple(fc.tuple(...fixed), prints ? formats(setting.character) : fc.constant([]))
    .map((parts) => [signature.name, ...parts[0], ...parts[1]])
}

/** Functions with one form would be rare beside those with four, and nothing shows without adding and refreshing. */
const weightOf = ({ name, params }: Signature) =>
  (/refresh|scrollok|touch|^init_|^assume|^copywin|^over|pecho/.test(name)
    ? 4
    : /add(ch|_wch|str|wstr)$/.test(name)
      ? 3
      : 1) * (params[0]?.kind === 'win' ? 3 : 1)

/** A window, a pad, and subwindows of those, mostly of sizes that fit. */
const family = ({ rows, cols }: Setting) =>
  fc
    .tuple(
      between(1, rows),
      between(1, cols),
      fc.array(fc.nat(60), { minLength: 8, maxLength: 8 }),
      fc.constantFrom('w', 'p', 'stdscr'),
    )
    .map(([height, width, [a = 0, b = 0, c = 0, d = 0, e = 0, f = 0, g = 0, h = 0], parent]): ReadonlyArray<Call> => [
      ['newwin', 'w', height, width, a % (rows - height + 1), b % (cols - width + 1)],
      ['newpad', 'p', height + (c % 4), width + (d % 5)],
      ['derwin', 's', parent, g % (height - (e % height) + 1), h % (width - (f % width) + 1), e % height, f % width],
      ['derwin', 't', c % 2 ? 's' : parent, 0, 0, 0, d % 2],
    ])

/** The ways in which programs begin with colours, and then the pairs that the other calls use. */
const colors = (setting: Setting) =>
  fc
    .tuple(
      fc.constantFrom<ReadonlyArray<Call>>([], [['start_color']], [['start_color'], ['use_default_colors']]),
      ...[1, 2, 3].map((pair) => {
        const color = argument(setting, { name: 'fg', kind: 'color' })
        return fc.tuple(color, color).map((both): ReadonlyArray<Call> => [['init_pair', pair, ...both]])
      }),
    )
    .map((calls) => calls.flat())

const callsOf = (setting: Setting, weigh: (signature: Signature) => number) => {
  const call = weighted(
    ...[...signatures.values()].map((signature) => [weigh(signature), callOf(setting, signature)] as const),
  )
  return fc.array(call, { maxLength: 40, size: 'max' })
}

/** Among all the functions, those of panels would seldom meet. Here they are most of the calls, on windows that overlap. */
const withPanels = (setting: Setting): fc.Arbitrary<ReadonlyArray<Call>> => {
  const weigh = (signature: Signature) =>
    signature.name === 'update_panels'
      ? 400
      : /panel|^mvwaddstr|^is_linet/.test(signature.name)
        ? 80
        : weightOf(signature)
  const place = fc.tuple(between(0, setting.rows - 1), between(0, setting.cols - 1))
  return fc
    .tuple(place, callsOf(setting, weigh))
    .map(([[y, x], calls]) => [
      ['newwin', 'd', Math.min(2, setting.rows - y), Math.min(4, setting.cols - x), y, x],
      ['wbkgd', 'w', '-'],
      ['wbkgd', 'd', '+'],
      ['new_panel', 'a', 'w'],
      ['new_panel', 'b', 'd'],
      ...calls,
    ])
}

const scriptIn = (setting: Setting): fc.Arbitrary<Script> =>
  fc
    .tuple(
      colors(setting),
      family(setting),
      weighted<ReadonlyArray<Call>>([4, callsOf(setting, weightOf)], [1, withPanels(setting)]),
    )
    .map((calls) => ({ rows: setting.rows, cols: setting.cols, calls: calls.flat() }))

const sizes = [
  [1, 1],
  [1, 7],
  [2, 2],
  [4, 1],
  [3, 5],
  [2, 9],
  [4, 10],
  [5, 3],
  [6, 17],
] as const

/** Scripts over every function in the table, on small screens, where margins and corners are never far. */
export const scripts: fc.Arbitrary<Script> = fc.oneof(
  ...sizes.flatMap(([rows, cols]) => [narrow, anyCharacter].map((character) => scriptIn({ rows, cols, character }))),
)
