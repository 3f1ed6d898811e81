import * as E from 'fp-ts/lib/Either.js'
import type { Cell, Character } from '../cell/cell.js'
import type { Chtype } from '../cell/chtype.js'
import type { Color } from '../cell/color.js'
import { notWhole } from '../cell/fault.js'
import type { Rendition } from '../cell/style.js'
import type { Rgb } from '../frame/colors.js'
import { moveTo } from '../window/cursor.js'
import type { Position } from '../geometry/rect.js'
import { type Action, noSuchWindow, refused, type Step } from './action.js'
import * as Panes from './panes.js'
import { type Screen, stdscr, type Win } from './screen.js'
import type { Panel } from './stack.js'

/** The C types of arguments and results, by the TypeScript types that stand for them. */
export interface Kinds {
  readonly void: void
  readonly int: number
  /** A number of rows or columns to allocate. */
  readonly rows: number
  readonly cols: number
  readonly bool: boolean
  readonly string: string
  readonly win: Win
  /** A window that a call gives and has not made. */
  readonly knownWin: Win
  readonly panel: Panel
  readonly panelOrNull: Panel | null
  /** Each of any number of arguments, as the last parameter. */
  readonly rest: number | string
  readonly chtype: Chtype
  readonly chtypes: ReadonlyArray<Chtype>
  readonly attrs: Rendition
  readonly color: Color
  readonly cchar: Character
  readonly cchars: ReadonlyArray<Character>
  readonly cell: Cell
  readonly cells: ReadonlyArray<Cell>
  readonly position: Position
  readonly attrsAndPair: { readonly attrs: Chtype; readonly pair: number }
  readonly colors: { readonly fg: Color; readonly bg: Color }
  readonly rgb: Rgb
}

export type Kind = keyof Kinds

type Declared = `${string}: ${Kind}`

type Arguments<Params extends ReadonlyArray<Declared>> = {
  -readonly [Index in keyof Params]: Params[Index] extends `${string}: ${infer K extends Kind}` ? Kinds[K] : never
}

export interface Param {
  readonly name: string
  readonly kind: Kind
}

/** One curses function. The typed exports, the script codecs and the manual's list are all made from these. */
export interface Signature {
  readonly name: string
  readonly params: ReadonlyArray<Param>
  readonly returns: Kind
  readonly doc: string
  /** Takes arguments of the kinds that `params` lists. */
  readonly perform: (screen: Screen, args: ReadonlyArray<unknown>) => Step<unknown>
}

interface Entry<Params extends ReadonlyArray<Declared>, Returns extends Kind, Body> {
  readonly params?: Params
  readonly returns?: Returns
  readonly doc: string
  readonly act: (...args: Arguments<Params>) => Body
}

type Table<Subject extends ReadonlyArray<unknown>> = <
  const Params extends ReadonlyArray<Declared> = [],
  Returns extends Kind = 'void',
>(
  name: string,
  entry: Entry<Params, Returns, (...subject: Subject) => Step<Kinds[NoInfer<Returns>]>>,
) => ReadonlyArray<Signature>

const paramOf = (declared: Declared): Param => {
  const [name, kind] = declared.split(': ') as [string, Kind]
  return { name, kind }
}

const signature = (
  name: string,
  declared: ReadonlyArray<Declared>,
  returns: Kind | undefined,
  doc: string,
  perform: Signature['perform'],
): Signature => {
  const params = declared.map(paramOf)
  const integers = params.flatMap(({ kind }, index) =>
    kind === 'int' || kind === 'rows' || kind === 'cols' ? [index] : [],
  )
  const checked: Signature['perform'] = (screen, args) => {
    for (const index of integers)
      if (!Number.isSafeInteger(args[index])) return refused(screen, notWhole(params[index]?.name ?? '', args[index]))
    return perform(screen, args)
  }
  return { name, params, returns: returns ?? 'void', doc, perform: integers.length > 0 ? checked : perform }
}

type Act<Body> = (...args: ReadonlyArray<unknown>) => Body

export const on = <A>(screen: Screen, win: Win, action: Action<A>): Step<A> => {
  const pane = Panes.find(screen, win)
  return pane ? action(screen, pane) : refused(screen, noSuchWindow)
}

const afterMove =
  <A>(y: number, x: number, action: Action<A>): Action<A> =>
  (screen, { window, place }) => {
    const moved = moveTo(window, y, x)
    if (E.isLeft(moved)) return refused(screen, moved.left)
    const pane = { window: moved.right, place }
    return action(Panes.put(screen, pane), pane)
  }

/** What comes before a function's own arguments. */
interface Form {
  readonly prefix: string
  readonly takesWindow: boolean
  readonly moves: boolean
  readonly note: string
}

const inForms =
  (...forms: ReadonlyArray<Form>): Table<Parameters<Action<never>>> =>
  (name, { params = [], returns, doc, act }) =>
    forms.map(({ prefix, takesWindow, moves, note }) => {
      const leading = [
        ...(takesWindow ? (['win: win'] as const) : []),
        ...(moves ? (['y: int', 'x: int'] as const) : []),
      ]
      const count = leading.length
      return signature(prefix + name, [...leading, ...params], returns, `${doc}${note}`, (screen, args) => {
        const win = takesWindow ? (args[0] as Win) : stdscr
        const action = (act as Act<Action<unknown>>)(...(count === 0 ? args : args.slice(count)))
        return on(screen, win, moves ? afterMove(args[count - 2] as number, args[count - 1] as number, action) : action)
      })
    })

const plain: Form = { prefix: '', takesWindow: false, moves: false, note: ' On `stdscr`.' }
const w: Form = { prefix: 'w', takesWindow: true, moves: false, note: '' }
const mv: Form = { prefix: 'mv', takesWindow: false, moves: true, note: ' On `stdscr`, after `move(y, x)`.' }
const mvw: Form = { prefix: 'mvw', takesWindow: true, moves: true, note: ' After `wmove(win, y, x)`.' }

/** `f`, `wf`, `mvf` and `mvwf`. */
export const atCursor = inForms(plain, w, mv, mvw)

/** `f` and `wf`. */
export const onAnyWindow = inForms(plain, w)

/** Just `f`, whose first argument is a window. */
export const onWindow = inForms({ ...w, prefix: '' })

/** Just `f`, which takes no window. */
export const onScreen: Table<[Screen]> = (name, { params = [], returns, doc, act }) => [
  signature(name, params, returns, doc, (screen, args) =>
    (act as Act<(screen: Screen) => Step<unknown>>)(...args)(screen),
  ),
]
