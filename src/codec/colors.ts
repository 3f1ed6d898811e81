import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as t from 'io-ts'
import { MAX_PAIR, type Pen } from '../cell/pen.js'
import type { StoredStyle } from '../cell/storedStyle.js'
import { checkColor } from '../curses/colors.js'
import type { StoredColors } from '../curses/stored.js'
import type { Colors } from '../frame/colors.js'
import * as Pairs from '../frame/pairs.js'
import * as Vector from '../grid/vector.js'
import { natural, readStyle } from './guards.js'

export const colorFields = {
  pairs: t.array(t.tuple([natural, t.UnknownRecord], '[pair, colors]')),
  assumed: t.UnknownRecord,
  palette: t.array(t.tuple([natural, natural, natural, natural], '[color, r, g, b]')),
  defaultColors: t.keyof({ off: null, on: null }),
  monochrome: t.literal(true),
}

const holdsOnlyColors = (style: StoredStyle): boolean => Object.keys(style).every((key) => key === 'fg' || key === 'bg')

const readPairs = ({ pairs = [] }: StoredColors): E.Either<string, Pairs.Pairs> =>
  pairs.reduce<E.Either<string, Pairs.Pairs>>(
    (read, [pair, colors]) =>
      pair > MAX_PAIR || !holdsOnlyColors(colors)
        ? E.left(`pair ${pair} is past the last, or holds more than colours`)
        : E.flatMap(read, (table) => E.map((pen: Pen) => Vector.set(table, pair, pen))(readStyle(colors))),
    E.right(Pairs.none),
  )

const readAssumed = ({ assumed = {} }: StoredColors): E.Either<string, Pen> =>
  holdsOnlyColors(assumed) ? readStyle(assumed) : E.left('assumed: it holds more than colours')

const readPalette = ({ palette = [] }: StoredColors): E.Either<string, Colors['palette']> => {
  const fault = palette.map((entry) => checkColor(...entry)).find(Boolean)
  return fault
    ? E.left(`palette: ${fault.message}`)
    : E.right(new Map(palette.map(([color, r, g, b]) => [color, { r, g, b }])))
}

export const readColors = (stored: StoredColors): E.Either<string, Colors> =>
  pipe(
    readPairs(stored),
    E.bindTo('pairs'),
    E.bind('assumed', () => readAssumed(stored)),
    E.bind('palette', () => readPalette(stored)),
    E.map((read) => ({
      ...read,
      defaults: stored.defaultColors ?? 'implied',
      isMonochrome: stored.monochrome ?? false,
    })),
  )
