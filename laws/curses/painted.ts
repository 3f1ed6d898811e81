import type { Position } from '../../src/Rect.js'
import type { Answer, Call, Script } from '../../src/Script.js'
import { changes, type Claim, type Effect } from '../kit/claim.js'
import * as Picture from '../kit/picture.js'

/** What `painting` wrote in a window, put wherever a picture is blank. */
const letters = (calls: ReadonlyArray<Call>, win: string, begin: Position): Picture.Edit => {
  const rows = new Map(
    calls.flatMap(([name, to, y, , text]) => (name === 'mvwaddstr' && to === win ? [[y, text as string]] : [])),
  )
  return Picture.map((cell, { y, x }) => {
    const letter = rows.get(y - begin.y)?.[x - begin.x]
    return cell[0] === ' ' && letter !== undefined ? [letter, 0] : cell
  })
}

const withLetters = ({ calls }: Script, answer: Answer): Answer => {
  const origin = { y: 0, x: 0 }
  // Each set-up ends its refreshes with a window that fills the screen.
  const last = calls.findLastIndex(([name]) => name === 'refresh' || name === 'wrefresh')
  const shown = last < 0 ? '' : ((calls[last]?.[1] as string | undefined) ?? 'stdscr')
  const windows = Object.entries(answer.windows).map(
    ([win, picture]) => [win, letters(calls, win, origin)(picture)] as const,
  )
  return {
    ...answer,
    windows: Object.fromEntries(windows),
    screen: letters(calls.slice(0, last), shown, origin)(answer.screen),
  }
}

/**
 * As `changes`, for a law of showing. That takes a curses at its word for what the set-up drew, and so one that draws
 * nothing would pass. This expects the letters that were painted.
 */
export const showsChange = (
  setup: Script,
  calls: ReadonlyArray<Call>,
  effect: Effect | ((before: Answer) => Effect),
): Claim => {
  const claim = changes(setup, calls, effect)
  return { ...claim, expected: (before) => claim.expected(withLetters(setup, before)) }
}
