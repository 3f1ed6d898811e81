import { knowsMargin } from '../capabilities/capabilities.js'
import { PLAIN } from '../cell/pen.js'
import type { Grid } from '../grid/grid.js'
import * as Vector from '../grid/vector.js'
import { CSI, csi, REVERSE_INDEX } from './controls.js'
import { absolute, UNKNOWN } from './motion.js'
import type { Price, Scroll } from '../patch/scrolls.js'
import type { Writer } from './writer.js'

interface Method {
  /** Roughly its bytes, or Infinity where it cannot be used. */
  readonly price: (writer: Writer, scroll: Scroll) => number
  readonly send: (writer: Writer, scroll: Scroll) => void
}

const MOVE = 4
const EDIT = 3

const edgeOf = ({ top, bottom, by }: Scroll): number => (by > 0 ? bottom - 1 : top)

const indexing = (by: number): string => (by > 0 ? '\n'.repeat(by) : REVERSE_INDEX.repeat(-by))

const indexingPrice = (by: number): number => (by > 0 ? by : -by * REVERSE_INDEX.length)

/** Whether a row is the last of the terminal, and not only of the frame. */
const isBottom = ({ rows, capabilities }: Writer, bottom: number): boolean =>
  bottom === rows && capabilities.size !== 'guessed'

/** Line feeds at the bottom of the screen, or reverse ones at its top. */
const wholeScreen: Method = {
  price: (writer, scroll) =>
    scroll.top === 0 && isBottom(writer, scroll.bottom) && (scroll.by > 0 || writer.capabilities.scrollRegion)
      ? (writer.y === edgeOf(scroll) ? 1 : MOVE) + indexingPrice(scroll.by)
      : Infinity,
  send: (writer, scroll) => {
    writer.moveTo(edgeOf(scroll), 0)
    writer.text += indexing(scroll.by)
  },
}

/** Deleting rows on one side of the region, and inserting as many on the other. */
const deleteAndInsert: Method = {
  price: (writer, { bottom, by }) =>
    writer.capabilities.insertLines
      ? (isBottom(writer, bottom) ? 1 : 2) * (MOVE + EDIT + (Math.abs(by) > 1 ? 1 : 0))
      : Infinity,
  send: (writer, { top, bottom, by }) => {
    const count = Math.abs(by)
    const edit = (y: number, final: string): void => {
      writer.moveTo(y, 0)
      writer.text += csi(count, final)
    }
    if (by > 0) edit(top, 'M')
    if (!isBottom(writer, bottom)) edit(bottom - count, by > 0 ? 'L' : 'M')
    if (by < 0) edit(top, 'L')
  },
}

/** Indexing in a scrolling region, which is then reset. */
const inRegion: Method = {
  price: ({ capabilities }, { by }) => (capabilities.scrollRegion ? 7 + 2 * MOVE + EDIT + indexingPrice(by) : Infinity),
  send: (writer, scroll) => {
    const { top, bottom, by } = scroll
    writer.text += `${CSI}${top + 1};${bottom}r${absolute(edgeOf(scroll), 0)}${indexing(by)}${CSI}r`
    writer.y = writer.x = UNKNOWN
  },
}

const methods = [wholeScreen, deleteAndInsert, inRegion]

const cheapest = (writer: Writer, scroll: Scroll): Method =>
  methods.reduce((best, method) => (method.price(writer, scroll) < best.price(writer, scroll) ? method : best))

export const scrollPrice =
  (writer: Writer): Price =>
  (scroll) =>
    writer.isInline ? Infinity : cheapest(writer, scroll).price(writer, scroll)

/** Whether every cell of the rows that come in is going to be painted, as on a coloured background. */
const isPaintedOver = (grid: Grid, { top, bottom, by }: Scroll): boolean =>
  Vector.slice(grid.rows, by > 0 ? bottom - by : top, by > 0 ? bottom : top - by).every(
    ({ pens }) => pens.length === grid.cols && !pens.includes(PLAIN),
  )

/** `grid` is what the terminal is to show in the end. */
export const sendScrolls = (writer: Writer, scrolls: ReadonlyArray<Scroll>, grid: Grid): void => {
  for (const scroll of scrolls) {
    // The rows that come in take the pen's background.
    const mayKeepPen = scrolls.length === 1 && knowsMargin(writer.capabilities)
    if (writer.look !== PLAIN && !(mayKeepPen && isPaintedOver(grid, scroll))) writer.usePen(PLAIN)
    cheapest(writer, scroll).send(writer, scroll)
  }
}
