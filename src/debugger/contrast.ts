import * as Cell from '../cell/cell.js'
import * as Style from '../cell/style.js'
import * as Frame from '../frame/frame.js'

const ROWS_SHOWN = 10

const outlineOf = (frame: Frame.Frame): string => {
  const [{ rows, cols }, { y, x, visibility }] = [Frame.size(frame), Frame.cursor(frame)]
  return `${rows}x${cols}, with a ${visibility} cursor at (${y}, ${x})`
}

/** What differs between two frames: the size and cursor, and rows with a caret under their first wrong column. */
export const contrast = (expected: Frame.Frame, actual: Frame.Frame): ReadonlyArray<string> => {
  const [was, is] = [Frame.toCells(expected), Frame.toCells(actual)]
  const [wasLines, isLines] = [Frame.toLines(expected), Frame.toLines(actual)]
  const rows = was.slice(0, is.length).flatMap((cells, y) => {
    const x = cells.findIndex((cell, at) => !Cell.Eq.equals(cell, is[y]?.[at] ?? cell))
    const [before, after] = [cells[x], is[y]?.[x]]
    if (!before || !after) return []
    const note =
      before.text === after.text ? ` is ${Style.Show.show(after.style)}, not ${Style.Show.show(before.style)}` : ''
    const margin = ' '.repeat(`- ${y} |`.length + x)
    return [[`- ${y} |${wasLines[y] ?? ''}|`, `+ ${y} |${isLines[y] ?? ''}|`, `${margin}^ column ${x}${note}`]]
  })
  const outlines =
    outlineOf(expected) === outlineOf(actual) ? [] : [`- ${outlineOf(expected)}`, `+ ${outlineOf(actual)}`]
  return [...outlines, ...rows.slice(0, ROWS_SHOWN).flat()]
}
