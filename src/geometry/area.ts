/** A rectangle of the grid. `bottom` and `right` are just outside it. */
export interface Area {
  readonly top: number
  readonly left: number
  readonly bottom: number
  readonly right: number
}

export const make = (top: number, left: number, rows: number, cols: number): Area => ({
  top,
  left,
  bottom: top + rows,
  right: left + cols,
})

export const isEmpty = (area: Area): boolean => area.top >= area.bottom || area.left >= area.right

export const contains = (outer: Area, inner: Area): boolean =>
  outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right

export const intersect = (a: Area, b: Area): Area => ({
  top: Math.max(a.top, b.top),
  left: Math.max(a.left, b.left),
  bottom: Math.min(a.bottom, b.bottom),
  right: Math.min(a.right, b.right),
})

export const translate = (area: Area, down: number, across: number): Area => ({
  top: area.top + down,
  left: area.left + across,
  bottom: area.bottom + down,
  right: area.right + across,
})
