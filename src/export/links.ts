import * as Pen from '../cell/pen.js'
import { Frame } from '../frame/frame.js'
import * as Grid from '../grid/grid.js'
import * as Row from '../grid/row.js'

/** Other schemes can run code or open files, and a recording may come from anyone. */
export const isLive = (link: string): boolean => /^(https?:\/\/|mailto:)[^\s\p{C}]+$/iu.test(link)

const isDead = (pen: Pen.Pen): boolean => typeof pen !== 'number' && pen.link !== '' && !isLive(pen.link)

const unlinked = (pen: Pen.Pen): Pen.Pen => (isDead(pen) ? Pen.make({ ...Pen.partsOf(pen), link: '' }) : pen)

/** The frame without the links that may not be followed. */
export const withLiveLinks = ({ grid, cursor, pairs, signals }: Frame): Frame => {
  const safe = (row: Row.Row): Row.Row =>
    row.pens.some(isDead) ? Row.make(row.glyphs, row.pens.map(unlinked), row.marks) : row
  return new Frame(Grid.mapRows(grid, 0, grid.rows.length, safe), cursor, pairs, signals)
}
