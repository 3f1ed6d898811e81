import { knowsMargin } from '../capabilities/capabilities.js'
import * as Pen from '../cell/pen.js'
import * as Row from '../grid/row.js'
import { csi, WRAP_OFF, WRAP_ON } from './controls.js'
import { UNKNOWN } from './motion.js'
import { isDisputed, spell, type Spelling } from './spelling.js'
import type { Writer } from './writer.js'

const spellingAt = (writer: Writer, row: Row.Row, x: number): Spelling =>
  spell(writer.capabilities, Row.glyphAt(row, x), Row.penAt(row, x), Row.endOf(row, x + 1) - x)

const send = (writer: Writer, pen: Pen.Pen, { text, isAlternate }: Spelling, width: number): void => {
  writer.useCharset(isAlternate)
  writer.usePen(pen)
  writer.text += text
  writer.x += width
}

const sendUnwrapped = (writer: Writer, pen: Pen.Pen, spelling: Spelling): void => {
  send(writer, pen, { ...spelling, text: WRAP_OFF + spelling.text + WRAP_ON }, 0)
  writer.x = UNKNOWN
}

const replacement = (width: number): Spelling => ({ text: '\ufffd'.padEnd(width), isAlternate: false, reach: 0 })

const agreed = (spelling: Spelling, width: number): Spelling => (spelling.reach > 0 ? replacement(width) : spelling)

/** Prints the last character one place early, and pushes it to the margin by inserting the one before it. */
const pushToMargin = (writer: Writer, y: number, x: number, row: Row.Row): void => {
  const previous = Row.startOf(row, x - 1)
  writer.moveTo(y, previous)
  send(writer, Row.penAt(row, x), agreed(spellingAt(writer, row, x), writer.cols - x), writer.cols - x)
  writer.moveTo(y, previous)
  writer.text += csi(x - previous, '@')
  send(writer, Row.penAt(row, previous), agreed(spellingAt(writer, row, previous), x - previous), x - previous)
}

/** Its columns are blanked first, in case it comes out narrow, and it cannot wrap, in case it comes out wide. */
const printDisputed = (
  writer: Writer,
  y: number,
  x: number,
  row: Row.Row,
  spelling: Spelling,
  isOnBlanks: boolean,
  end: number,
): void => {
  const pen = Row.penAt(row, x)
  const { wrap, wrapSwitch } = writer.capabilities
  const sendUpTo = (reach: number, text: string): void => {
    writer.moveTo(y, x, row)
    if (reach >= writer.cols && wrap !== 'never' && wrapSwitch) sendUnwrapped(writer, pen, { ...spelling, text })
    else send(writer, pen, { ...spelling, text }, end - x)
  }
  if (!isOnBlanks || pen !== Pen.PLAIN) sendUpTo(end, ' '.repeat(end - x))
  sendUpTo(x + spelling.reach, spelling.text)
  if (writer.x === writer.cols) writer.leaveMargin()
  writer.x = UNKNOWN
}

/** A cluster of several cells is sent in one piece, so that a terminal which shapes it sees all of it. */
const clusterAt = (writer: Writer, row: Row.Row, x: number): readonly [Spelling, end: number] => {
  let spelling = spellingAt(writer, row, x)
  let end = Row.endOf(row, x + 1)
  for (const last = spelling.reach > 0 ? Row.endOfCluster(row, x) : end; end < last; end = Row.endOf(row, end + 1)) {
    const { text, reach } = spellingAt(writer, row, end)
    spelling = { ...spelling, text: spelling.text + text, reach: spelling.reach + Math.max(2, reach) }
  }
  return [spelling, end]
}

/** Prints the character at (y, x) without scrolling. It gives its end, and the column up to which a terminal may have drawn. */
export const printCharacter = (
  writer: Writer,
  y: number,
  x: number,
  row: Row.Row,
  isOnBlanks: boolean,
): readonly [end: number, reach: number] => {
  const { rows, cols } = writer
  const { wrap, wrapSwitch, insertCharacters } = writer.capabilities
  const pen = Row.penAt(row, x)
  const [spelled, end] = clusterAt(writer, row, x)
  const mayWrap = x + spelled.reach > cols - (wrap === 'immediate' ? 1 : 0) && wrap !== 'never' && !wrapSwitch
  const spelling = mayWrap ? agreed(spelled, end - x) : spelled
  const isCorner = y === rows - 1 && end === cols && wrap !== 'never'
  // In the last column the cursor does not advance, and some terminals then put a mark on the cell before.
  const risksMark = x === cols - 1 && typeof Row.glyphAt(row, x) === 'string'
  const canPush = insertCharacters && x > 0 && knowsMargin(writer.capabilities)
  if (spelling.reach > 0) printDisputed(writer, y, x, row, spelling, isOnBlanks, end)
  else if (risksMark && canPush && !isDisputed(writer.capabilities, Row.glyphAt(row, Row.startOf(row, x - 1))))
    pushToMargin(writer, y, x, row)
  else if (isCorner && wrapSwitch && (wrap === 'immediate' || !risksMark)) {
    writer.moveTo(y, x, row)
    sendUnwrapped(writer, pen, spelling)
  } else if (isCorner && wrap === 'immediate') pushToMargin(writer, y, x, row)
  else {
    writer.moveToPrint(y, x, row)
    send(writer, pen, risksMark ? { ...spelling, text: spelling.text.normalize() } : spelling, end - x)
  }
  return [end, Math.min(cols, Math.max(end, x + spelling.reach))]
}
