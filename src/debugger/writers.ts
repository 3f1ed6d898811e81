import type { Size } from '../geometry/rect.js'
import { withOrigin } from '../grid/origin.js'
import { type Writer, writers } from '../history/writers.js'
import { truncate } from '../text/fit.js'
import { concat, styled, type Text, width } from '../text/text.js'
import { keys } from '../ui/interaction.js'
import { key } from '../ui/keymap.js'
import type { Ui } from '../ui/node.js'
import { dialog } from '../widget/dialog.js'
import { list } from '../widget/list.js'
import type { Action } from './model.js'
import { jumpExactly } from './update.js'

/** Each takes a seek in the recording. */
const MOST_LISTED = 100

const LEAST_LABEL = 16

/** Where the line is too long, the label gives way to the origin. */
export const writerLine = (writer: Writer, cols: number): Text => {
  const [frame, origin] = [` frame ${writer.frame}: `, withOrigin('', writer)]
  const room = Math.max(LEAST_LABEL, cols - width(frame) - width(origin))
  return concat(styled({ bold: true })(frame), truncate(room, '…')(writer.label), origin)
}

export const listWriters: Action = (model) => {
  const found: Array<Writer> = []
  if (model.pointer)
    for (const writer of writers(model.pointer.y, model.pointer.x)(model.history))
      if (found.push(writer) === MOST_LISTED) break
  return [
    found.length > 0
      ? { ...model, isPlaying: false, writers: found }
      : { ...model, notice: 'Point at a cell that was written' },
  ]
}

const close: Action = (model) => [{ ...model, writers: undefined }]

/** The dialog's border and padding, and the list's gutter and scrollbar. */
const AROUND_LINE = 7

export const writersDialog = (listed: ReadonlyArray<Writer>, { cols }: Size): Ui<Action> =>
  dialog('Writers: Enter goes to the frame', {
    body: keys([key(['q', 'w'], 'close', close)])(
      list<Writer, never, Action>('writers', {
        rows: listed,
        label: (writer) => writerLine(writer, cols - AROUND_LINE),
        onActivate:
          ({ frame }) =>
          (model) =>
            jumpExactly({ ...model, writers: undefined }, frame),
      }),
    ),
    onClose: close,
    width: cols,
  })
