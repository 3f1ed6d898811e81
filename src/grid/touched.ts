import * as Area from '../geometry/area.js'

/** One span a row, as curses keeps it, stored as bands of rows: in order, none empty, no two on one row. */
export type Touched = ReadonlyArray<Area.Area>

export const none: Touched = []

export const of = (area: Area.Area): Touched => (Area.isEmpty(area) ? none : [area])

const nowhere: Area.Area = { top: 2 ** 29, left: 2 ** 29, bottom: 2 ** 29, right: 0 }

const covers = (touched: Touched, other: Touched): boolean =>
  touched.length === 1 && other.every((band) => Area.contains(touched[0] ?? nowhere, band))

/** On each row, the least span that holds both. */
export const union = (first: Touched, second: Touched): Touched => {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first
  if (covers(first, second)) return first
  if (covers(second, first)) return second
  const bands: Array<Area.Area> = []
  for (let [i, j, y] = [0, 0, 0]; i < first.length || j < second.length;) {
    const [a, b] = [first[i] ?? nowhere, second[j] ?? nowhere]
    const top = Math.max(y, Math.min(a.top, b.top))
    const [inA, inB] = [a.top <= top ? a : nowhere, b.top <= top ? b : nowhere]
    const [left, right] = [Math.min(inA.left, inB.left), Math.max(inA.right, inB.right)]
    y = Math.min(inA === a ? a.bottom : a.top, inB === b ? b.bottom : b.top)
    const last = bands.at(-1)
    if (last?.bottom === top && last.left === left && last.right === right)
      bands[bands.length - 1] = { ...last, bottom: y }
    else bands.push({ top, left, bottom: y, right })
    if (a.bottom <= y) i++
    if (b.bottom <= y) j++
  }
  return bands
}

export const within = (touched: Touched, area: Area.Area): Touched =>
  touched.every((band) => Area.contains(area, band))
    ? touched
    : touched.map((band) => Area.intersect(band, area)).filter((band) => !Area.isEmpty(band))

export const withoutRows = (touched: Touched, top: number, bottom: number): Touched => {
  if (top >= bottom) return touched
  const bands: Array<Area.Area> = []
  for (const band of touched) {
    if (band.top < top) bands.push(band.bottom <= top ? band : { ...band, bottom: top })
    if (band.bottom > bottom) bands.push(band.top >= bottom ? band : { ...band, top: bottom })
  }
  return bands
}

export const translate = (touched: Touched, down: number, across: number): Touched =>
  touched.map((band) => Area.translate(band, down, across))
