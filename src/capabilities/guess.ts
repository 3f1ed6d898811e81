import { type Capabilities, plain } from './capabilities.js'

const vt100: Capabilities = { ...plain, ecma48: true, scrollRegion: true, wrap: 'deferred' }

const linux: Capabilities = { ...vt100, colors: 8, insertLines: true, insertCharacters: true, hideCursor: true }

const screen: Capabilities = { ...linux, alternateScreen: true }

const emulator: Capabilities = { ...screen, links: true, title: true, queries: true }

/** Windows Terminal, and the console of Windows 10 and later, as Microsoft documents them. */
export const windowsConsole: Capabilities = {
  ...emulator,
  colors: 'rgb',
  eraseCharacters: true,
  axisAddress: true,
  wrapSwitch: true,
  cursorShape: true,
}

const families: ReadonlyArray<readonly [RegExp, Capabilities]> = [
  [/^(alacritty|contour|foot|ghostty|kitty|rio|wezterm|xterm-(ghostty|kitty))\b/, { ...emulator, colors: 256 }],
  [/^(gnome|iterm2?|konsole|mintty|tmux|vte|xterm)\b/i, emulator],
  [/^(putty|rxvt|screen|st)\b/, screen],
  [/^linux\b/, linux],
  [/^vt[1-5]\d\d\b/, vt100],
  [/-(256color|direct)\b/, vt100],
]

const colors = (name: string, usual: Capabilities['colors']): Capabilities['colors'] => {
  if (/-(m|mono)$/.test(name)) return 0
  if (/-direct\b/.test(name)) return 'rgb'
  if (/-256color\b/.test(name)) return 256
  return /-(16|88)color\b/.test(name) ? 16 : usual
}

/** The least that a terminal of this name can do, for want of an entry. An unknown name gets plain text. */
export const guess = (name: string): Capabilities => {
  const [, family] = families.find(([pattern]) => pattern.test(name)) ?? []
  return family === undefined || /vt52\b/.test(name) ? plain : { ...family, colors: colors(name, family.colors) }
}
