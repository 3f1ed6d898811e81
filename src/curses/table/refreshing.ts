import { outOfBounds } from '../../cell/fault.js'
import { isTouched, touchAll, touchRows, untouchRows } from '../../window/touch.js'
import { type Action, andThen, done, giving, refused } from '../action.js'
import { flagging, reading } from '../lift.js'
import { doupdate, pnoutrefresh, prefresh, wnoutrefresh, wrefresh } from '../refresh.js'
import { linesOf, signal } from '../screen.js'
import { onAnyWindow, onScreen, onWindow, type Signature } from '../signature.js'
import { adjust, syncCursorUp, syncDown, syncUp } from '../sync.js'
import { inclusive } from './windows.js'

const withRows =
  <A>(y: number, n: number, action: Action<A>): Action<A> =>
  (screen, pane) =>
    n < 0 || y < 0 || y >= pane.window.mode.rows
      ? refused(screen, outOfBounds(`${n} rows from row ${y} are not in a window of ${pane.window.mode.rows}`))
      : action(screen, pane)

const wtouchln = (y: number, n: number, changed: boolean): Action<void> =>
  withRows(y, n, (screen, { place }) =>
    done(adjust(screen, place.win, (window) => (changed ? touchRows : untouchRows)(window, y, y + n))),
  )

const wredrawln =
  (y: number, n: number): Action<void> =>
  (screen, pane) =>
    andThen(wtouchln(Math.max(0, y), n, true)(screen, pane), (touched) =>
      pane.place.begin.y + Math.max(0, y) < linesOf(screen)
        ? done(signal(touched, 'repaints'))
        : refused(touched, outOfBounds(`row ${y} of the window is below the screen`)),
    )

const viewport = [
  'pminrow: int',
  'pmincol: int',
  'sminrow: int',
  'smincol: int',
  'smaxrow: int',
  'smaxcol: int',
] as const

const flag = (name: string, doc: string, act: (isOn: boolean) => Action<void>): ReadonlyArray<Signature> =>
  onWindow(name, { params: ['on: bool'], doc, act })

export const refreshing: ReadonlyArray<Signature> = [
  onAnyWindow('refresh', { doc: '`wnoutrefresh`, then `doupdate`.', act: () => wrefresh }),
  onWindow('wnoutrefresh', { doc: "Copies each row's touched span to the virtual screen.", act: () => wnoutrefresh }),
  onScreen('doupdate', { doc: 'Makes a frame of the virtual screen.', act: () => doupdate }),
  onWindow('prefresh', {
    params: viewport,
    doc: '`pnoutrefresh`, then `doupdate`.',
    act: (y, x, ...area) => prefresh({ y, x }, inclusive(...area)),
  }),
  onWindow('pnoutrefresh', {
    params: viewport,
    doc: 'Copies a pad from (pminrow, pmincol) to a rectangle of the virtual screen, trimmed to the pad.',
    act: (y, x, ...area) => pnoutrefresh({ y, x }, inclusive(...area)),
  }),
  onWindow('touchwin', {
    doc: 'Makes the next refresh copy the whole window.',
    act:
      () =>
      (screen, { place }) =>
        done(adjust(screen, place.win, touchAll)),
  }),
  onWindow('untouchwin', {
    doc: 'Makes the next refresh copy nothing of what has changed so far.',
    act: () => (screen, pane) => wtouchln(0, pane.window.mode.rows, false)(screen, pane),
  }),
  onWindow('touchline', {
    params: ['y: int', 'n: int'],
    doc: 'Touches `n` rows from `y`.',
    act: (y, n) => wtouchln(y, n, true),
  }),
  onWindow('wtouchln', {
    params: ['y: int', 'n: int', 'changed: bool'],
    doc: 'Touches or untouches `n` rows from `y`.',
    act: wtouchln,
  }),
  onWindow('is_wintouched', {
    returns: 'bool',
    doc: 'Whether any row is touched.',
    act: () => reading((window) => isTouched(window, 0, window.mode.rows)),
  }),
  onWindow('is_linetouched', {
    params: ['y: int'],
    returns: 'bool',
    doc: 'Whether row `y` is touched.',
    act: (y) => withRows(y, 1, (screen, { window }) => giving(screen, isTouched(window, y, y + 1))),
  }),
  onWindow('redrawwin', {
    doc: 'Touches the window, and the next frame repaints the terminal.',
    act: () => (screen, pane) => wredrawln(0, pane.window.mode.rows)(screen, pane),
  }),
  onWindow('wredrawln', {
    params: ['y: int', 'n: int'],
    doc: 'Touches `n` rows from `y`, and the next frame repaints the terminal.',
    act: wredrawln,
  }),
  onWindow('wsyncup', {
    doc: 'Touches in every ancestor what is touched in the window.',
    act:
      () =>
      (screen, { place }) =>
        done(syncUp(screen, place.win)),
  }),
  onWindow('wsyncdown', {
    doc: 'Touches in the window what is touched in any ancestor.',
    act:
      () =>
      (screen, { place }) =>
        done(syncDown(screen, place.win)),
  }),
  onWindow('wcursyncup', {
    doc: "Moves every ancestor's cursor to the window's.",
    act:
      () =>
      (screen, { place }) =>
        done(syncCursorUp(screen, place.win)),
  }),
  flag('syncok', 'Whether every change is followed by `wsyncup`.', (syncs) => flagging({ syncs })),
  flag('immedok', 'Whether every change is followed by a refresh.', (isImmediate) => flagging({ isImmediate })),
  flag('clearok', "Whether the window's next refresh repaints the terminal.", (clears) => flagging({ clears })),
  flag('leaveok', "Whether a refresh leaves the screen's cursor where it is.", (leavesCursor) =>
    flagging({ leavesCursor }),
  ),
  flag('idlok', 'Accepted, and changes nothing: scrolling is always optimised.', () => done),
  flag('idcok', 'Accepted, and changes nothing: inserts and deletes are always optimised.', () => done),
].flat()
