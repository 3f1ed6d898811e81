import { giving } from '../action.js'
import { assume_default_colors, color_content, init_color, init_pair, pair_content, start_color } from '../colors.js'
import { onScreen, type Signature } from '../signature.js'

const asking = (name: string, doc: string): ReadonlyArray<Signature> =>
  onScreen(name, { returns: 'bool', doc, act: () => (screen) => giving(screen, !screen.settings.colors.isMonochrome) })

export const colors: ReadonlyArray<Signature> = [
  onScreen('start_color', {
    doc: 'Makes the screen white on black, and -1 no colour, unless default colours are asked for. Colours work without it.',
    act: () => start_color,
  }),
  asking('has_colors', 'True, unless a runner made the screen for a terminal that shows no colours.'),
  asking('can_change_color', 'As `has_colors`: `init_color` needs nothing more of a terminal.'),
  onScreen('use_default_colors', {
    doc: "Makes pair 0 and colour -1 the terminal's own colours.",
    act: () => assume_default_colors(-1, -1),
  }),
  onScreen('assume_default_colors', {
    params: ['fg: color', 'bg: color'],
    doc: "Sets the colours that pair 0 and colour -1 stand for, where -1 is the terminal's own.",
    act: assume_default_colors,
  }),
  onScreen('init_pair', {
    params: ['pair: int', 'fg: color', 'bg: color'],
    doc: "Sets a pair's colours, where -1 is the default. The next frame recolours what is drawn in it, unless it is pair 0.",
    act: init_pair,
  }),
  onScreen('pair_content', {
    params: ['pair: int'],
    returns: 'colors',
    doc: "A pair's colours, where -1 is the default.",
    act: pair_content,
  }),
  onScreen('init_color', {
    params: ['color: int', 'r: int', 'g: int', 'b: int'],
    doc: "Redefines a colour, by amounts from 0 to 1000. Frames show it as RGB, and the terminal's palette stays as it is.",
    act: init_color,
  }),
  onScreen('color_content', {
    params: ['color: int'],
    returns: 'rgb',
    doc: 'What `init_color` made a colour, or else what ncurses presumes that it is.',
    act: color_content,
  }),
].flat()
