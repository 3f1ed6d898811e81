import * as Frame from 'screen-algebra/Frame'
import { drive } from 'screen-algebra/testing'
import * as Ui from 'screen-algebra/Ui'

/** A view under a driver, with the messages that it has sent. */
export const shown = (
  view: Ui.Part<unknown> | ((messages: ReadonlyArray<unknown>) => Ui.Part<unknown>),
  rows: number,
  cols: number,
) => {
  const driver = drive(
    Ui.app<ReadonlyArray<unknown>, unknown>({
      init: [[]],
      update: (message, messages) => [[...messages, message]],
      view: typeof view === 'function' ? view : () => view,
    }),
    { rows, cols },
  )
  return Object.assign(driver, {
    sent: () => driver.model.model,
    rows: () => driver.lines.map((line) => line.replace(/ *▐?$/, '')),
    caret: () => [Frame.cursor(driver.frame).y, Frame.cursor(driver.frame).x],
  })
}
