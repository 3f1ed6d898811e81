import * as E from 'fp-ts/lib/Either.js'
import * as O from 'fp-ts/lib/Option.js'
import * as History from '../History.js'
import { openRecording } from '../node.js'
import { nameOf, Refusal, warn, wholeNumber } from './command.js'
import { withProgress } from './progress.js'

export interface Opened {
  /** It stands at `moment`. */
  readonly history: History.History
  readonly moment: History.Moment
  readonly warning: string | undefined
}

/** A recording at the frame that `--frame` names, or else at its last. */
export const open = async (file: string, frame?: string): Promise<Opened> => {
  if (frame !== undefined) wholeNumber('--frame', frame)
  const opened = await withProgress('Opening', (report) => openRecording(file, report)())
  if (E.isLeft(opened)) throw new Refusal(opened.left.message)
  const { history: whole, warning } = opened.right
  const { first, last } = History.range(whole)
  if (last < first) throw new Refusal(warning ?? `${nameOf(file)}: the recording has no frames: nothing was refreshed`)
  if (warning !== undefined) warn(warning)
  const history = frame === undefined ? whole : History.seek(wholeNumber('--frame', frame, first, last))(whole)
  const moment = History.present(history)
  if (O.isNone(moment)) throw new Refusal(`${nameOf(file)}: the file changed while it was being read`)
  return { history, moment: moment.value, warning }
}
