import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import * as App from '../../App.js'
import * as Input from '../../Input.js'
import * as Rect from '../../Rect.js'
import * as W from '../../Window.js'
import { PAD, pad } from './pad.js'

interface Model {
  /** The part of the pad that shows. */
  readonly viewport: Rect.Rect
  readonly isPlaying: boolean
}

const layout = (size: Rect.Size): Rect.Parts<[1, 1, 1]> => Rect.splitRows([1, { weight: 1 }, 1])(Rect.fromSize(size))

const clamp = (value: number, most: number): number => Math.max(0, Math.min(value, most))

const moved = (model: Model, down: number, across = 0): Model => {
  const { y, x, rows, cols } = model.viewport
  const viewport = { y: clamp(y + down, PAD.rows - rows), x: clamp(x + across, PAD.cols - cols), rows, cols }
  return { viewport, isPlaying: model.isPlaying && viewport.y + rows < PAD.rows }
}

const press = (chord: string, model: Model): App.Update<Model> => {
  const { rows } = model.viewport
  const downs: Readonly<Record<string, number>> = {
    ...{ Down: 1, j: 1, Enter: 1, PageDown: rows, Space: rows, End: PAD.rows, G: PAD.rows },
    ...{ Up: -1, k: -1, PageUp: -rows, b: -rows, Home: -PAD.rows, g: -PAD.rows },
  }
  const acrosses: Readonly<Record<string, number>> = { Right: 1, l: 1, Left: -1, h: -1 }
  if (chord === 'q') return [model, App.quit]
  if (chord === 'Ctrl+l') return [model, App.repaint]
  if (chord === 'p') return [{ ...model, isPlaying: !model.isPlaying }]
  return [moved(model, downs[chord] ?? 0, acrosses[chord] ?? 0)]
}

const update = (message: App.Event | 'tick', model: Model): App.Update<Model> => {
  if (message === 'tick') return [moved(model, 1)]
  if (message._tag === 'Key') return press(Input.chord(message), model)
  if (message._tag === 'Mouse')
    return [moved(model, message.button === 'WheelDown' ? 3 : message.button === 'WheelUp' ? -3 : 0)]
  if (message._tag !== 'Resize') return [model]
  const [, body] = layout(message)
  const room = { rows: Math.min(body.rows, PAD.rows), cols: Math.min(body.cols, PAD.cols) }
  return [moved({ ...model, viewport: { ...model.viewport, ...room } }, 0)]
}

const bar = (text: string): W.Transition =>
  W.sequence(W.bkgd({ text: ' ', style: { reverse: true } }), W.addLines([text]))

const showing =
  (viewport: Rect.Rect): W.Transition =>
  (window) =>
    pipe(
      E.flatMap(pad, W.crop(viewport)),
      E.mapLeft((fault) => ({ ...fault, window })),
      E.flatMap((part) => W.overwrite(part)(window)),
    )

const view = ({ viewport, isPlaying }: Model, size: Rect.Size): W.Transition => {
  const [header, body, footer] = layout(size)
  const where = `rows ${viewport.y + 1}-${viewport.y + viewport.rows} of ${PAD.rows}`
  return W.sequence(
    W.within(header)(bar(` screen-algebra: a pad, ${where}`)),
    W.within(Rect.center({ rows: body.rows, cols: viewport.cols })(body))(showing(viewport)),
    W.within(footer)(bar(` q quit   arrows, PgUp, PgDn, wheel scroll   p ${isPlaying ? 'pause' : 'play'}`)),
  )
}

export const tour: App.App<Model, 'tick'> = {
  init: [{ viewport: { y: 0, x: 0, rows: 0, cols: 0 }, isPlaying: false }],
  update,
  view,
  subscriptions: ({ isPlaying }) => ({ play: isPlaying && App.every(40, () => 'tick') }),
  modes: () => ({ title: 'screen-algebra', mouse: 'clicks' }),
}
