import { type Color, colorOf, DEFAULT, type Ink, inkOf, UNSET } from '../cell/color.js'
import { type Fault, invalid, isBetween, isFault, notBetween } from '../cell/fault.js'
import * as Pen from '../cell/pen.js'
import { type Colors, MAX_AMOUNT, type Rgb } from '../frame/colors.js'
import * as Vector from '../grid/vector.js'
import { checkPair } from '../window/rendition.js'
import { done, giving, refused, type Step } from './action.js'
import { COLOR_BLACK, COLOR_WHITE, COLORS } from './characters.js'
import { type Screen, withSettings } from './screen.js'

export const withColors = (screen: Screen, changes: Partial<Colors>): Screen =>
  withSettings(screen, { colors: { ...screen.settings.colors, ...changes } })

const pairInk = (color: Color): Ink | undefined => {
  const ink = typeof color === 'number' && Number.isInteger(color) && color < 0 ? DEFAULT : inkOf(color)
  return ink === DEFAULT ? UNSET : ink
}

const penOf = (foreground: Color, background: Color): Pen.Pen | Fault => {
  const [fg, bg] = [pairInk(foreground), pairInk(background)]
  return fg === undefined || bg === undefined
    ? invalid(`${fg === undefined ? foreground : background} is no colour`)
    : Pen.of(0, fg, bg)
}

const assuming = (screen: Screen, assumed: Pen.Pen, defaults: Colors['defaults']): Screen =>
  withColors(screen, { assumed, defaults, pairs: Vector.set(screen.settings.colors.pairs, 0, assumed) })

const WHITE_ON_BLACK = penOf(COLOR_WHITE, COLOR_BLACK) as Pen.Pen

export const start_color = (screen: Screen): Step<void> =>
  done(screen.settings.colors.defaults === 'implied' ? assuming(screen, WHITE_ON_BLACK, 'off') : screen)

export const assume_default_colors =
  (fg: Color, bg: Color) =>
  (screen: Screen): Step<void> => {
    const pen = penOf(fg, bg)
    return isFault(pen) ? refused(screen, pen) : done(assuming(screen, pen, 'on'))
  }

export const init_pair =
  (pair: number, fg: Color, bg: Color) =>
  (screen: Screen): Step<void> => {
    const [checked, pen] = [checkPair(pair), penOf(fg, bg)]
    if (isFault(checked)) return refused(screen, checked)
    if (isFault(pen)) return refused(screen, pen)
    const { pairs, defaults } = screen.settings.colors
    if (defaults === 'off' && (pair === 0 || Pen.fgOf(pen) === UNSET || Pen.bgOf(pen) === UNSET))
      return refused(
        screen,
        invalid(`after start_color, ${pair === 0 ? 'pair 0' : 'colour -1'} needs use_default_colors`),
      )
    return done(
      Pen.equals(pen, Vector.get(pairs, pair)) ? screen : withColors(screen, { pairs: Vector.set(pairs, pair, pen) }),
    )
  }

export const pair_content =
  (pair: number) =>
  (screen: Screen): Step<{ readonly fg: Color; readonly bg: Color }> => {
    const checked = checkPair(pair)
    if (isFault(checked)) return refused(screen, checked)
    const { fg, bg } = Pen.partsOf(Vector.get(screen.settings.colors.pairs, pair))
    return giving(screen, { fg: colorOf(fg), bg: colorOf(bg) })
  }

export const checkColor = (color: number, ...amounts: ReadonlyArray<number>): Fault | undefined => {
  if (!isBetween(0, COLORS - 1, color)) return notBetween("a colour's number", 0, COLORS - 1, color)
  const wrong = amounts.find((amount) => !isBetween(0, MAX_AMOUNT, amount))
  return wrong === undefined ? undefined : notBetween('an amount of red, green or blue', 0, MAX_AMOUNT, wrong)
}

export const init_color =
  (color: number, r: number, g: number, b: number) =>
  (screen: Screen): Step<void> => {
    const fault = checkColor(color, r, g, b)
    return fault
      ? refused(screen, fault)
      : done(withColors(screen, { palette: new Map(screen.settings.colors.palette).set(color, { r, g, b }) }))
  }

/** What ncurses takes a colour to be, whatever the terminal shows: the eight hues again and again, the first ones dimmer. */
const presumed = (color: number): Rgb => {
  const amount = (bit: number): number => (color & bit ? (color < 8 ? 680 : MAX_AMOUNT) : 0)
  return { r: amount(1), g: amount(2), b: amount(4) }
}

export const color_content =
  (color: number) =>
  (screen: Screen): Step<Rgb> => {
    const fault = checkColor(color)
    return fault
      ? refused(screen, fault)
      : giving(screen, { ...(screen.settings.colors.palette.get(color) ?? presumed(color)) })
  }
