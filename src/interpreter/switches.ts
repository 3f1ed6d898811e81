import { inert } from '../cell/visible.js'
import type { Capabilities } from '../capabilities/capabilities.js'
import { CSI } from '../render/controls.js'
import type { CursorShape, Modes } from '../app/modes.js'

/** One thing that is switched on in a terminal. Where only `value` changes, `on` and `off` are not sent again. */
export interface Switch {
  readonly on: string
  readonly value: string
  readonly off: string
}

const mode = (...numbers: ReadonlyArray<number>): Switch => ({
  on: numbers.map((number) => `${CSI}?${number}h`).join(''),
  value: '',
  off: numbers.map((number) => `${CSI}?${number}l`).join(''),
})

export const alternateScreen: Switch = mode(1049)
export const graphemes: Switch = mode(2027)
const paste = mode(2004)
const focus = mode(1004)
const mouse = { clicks: mode(1000, 1006), drags: mode(1002, 1006), moves: mode(1003, 1006) }
/** Flags 1 and 4: unambiguous keys, with their base layout, so that Ctrl-C is known on a Cyrillic keyboard too. */
const kittyKeys: Switch = { on: `${CSI}>5u`, value: '', off: `${CSI}<u` }
/** Level 1 leaves the usual keys as they are. An old terminal takes either sequence for a style, so that is reset. */
const otherKeys: Switch = { on: `${CSI}>4;1m${CSI}m`, value: '', off: `${CSI}>4m${CSI}m` }

/** In the order of DECSCUSR's parameter. */
const shapes: ReadonlyArray<CursorShape> = [
  'default',
  'blinking-block',
  'block',
  'blinking-underline',
  'underline',
  'blinking-bar',
  'bar',
]

const LONGEST_TITLE = 512

const title = (text: string, { unicode }: Capabilities): Switch => {
  const safe = inert(text.slice(0, LONGEST_TITLE)).replace(unicode ? /\p{Cs}/gu : /[^ -~]/gu, '?')
  return { on: `${CSI}22;2t`, value: `\x1b]2;${safe}\x1b\\`, off: `${CSI}23;2t` }
}

/** Those of an app's modes that the terminal has. */
export const forLooks = (modes: Modes, capabilities: Capabilities): ReadonlyArray<Switch> => {
  const shape = capabilities.cursorShape ? shapes.indexOf(modes.cursor ?? 'default') : 0
  return [
    ...(shape > 0 ? [{ on: '', value: `${CSI}${shape} q`, off: `${CSI}0 q` }] : []),
    ...(modes.title !== undefined && capabilities.title ? [title(modes.title, capabilities)] : []),
  ]
}

/** Those that make a terminal send reports by itself. */
export const forReports = (modes: Modes): ReadonlyArray<Switch> => [
  ...(modes.mouse ? [mouse[modes.mouse]] : []),
  ...(modes.focus ? [focus] : []),
]

/** Terminfo does not tell of bracketed paste, so it goes to whatever looks like an emulator. */
export const forKeys = (capabilities: Capabilities): ReadonlyArray<Switch> => [
  ...(capabilities.alternateScreen || capabilities.queries ? [paste] : []),
  ...((capabilities.modifyOtherKeys ?? capabilities.queries) ? [otherKeys] : []),
  ...(capabilities.kittyKeys ? [kittyKeys] : []),
]

/** The text that goes from one set of switches to another. They go off in reverse: kitty's keys belong to a screen. */
export const change = (from: ReadonlyArray<Switch>, to: ReadonlyArray<Switch>): string => {
  const twinIn = (others: ReadonlyArray<Switch>, { off }: Switch): Switch | undefined =>
    others.find((other) => other.off === off)
  const offs = from.toReversed().map((old) => (twinIn(to, old) ? '' : old.off))
  const ons = to.map((wanted) => {
    const old = twinIn(from, wanted)
    return !old ? wanted.on + wanted.value : old.value === wanted.value ? '' : wanted.value
  })
  return offs.join('') + ons.join('')
}
