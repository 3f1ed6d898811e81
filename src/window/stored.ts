import { SPACE, textOf } from '../cell/glyph.js'
import { PLAIN } from '../cell/pen.js'
import { type StoredStyle, storedOf } from '../cell/storedStyle.js'
import { inert } from '../cell/visible.js'
import { showCodes, showPen } from '../grid/view.js'
import { marginOf } from './margin.js'
import type { Window } from './window.js'

export const FORMAT = 'screen-algebra-window'

/** All that `Eq` compares but the cells. What is as `make` leaves it is left out. */
export interface StoredState {
  readonly cursor: readonly [y: number, x: number]
  readonly margin?: 'wrapped' | 'stuck'
  readonly style?: StoredStyle
  readonly background?: readonly [text: string, style: StoredStyle]
  readonly scrolls?: true
  readonly region?: readonly [top: number, bottom: number]
  readonly tabSize?: number
}

export const storedState = (window: Window): StoredState => {
  const { rows, pen, ground, scrolls, regionTop, regionBottom, tabSize } = window.mode
  const margin = marginOf(window)
  return {
    cursor: [window.y, window.x],
    ...(margin && { margin }),
    ...(pen !== PLAIN && { style: storedOf(pen) }),
    ...((ground.glyph !== SPACE || ground.pen !== PLAIN) && {
      background: [textOf(ground.glyph), storedOf(ground.pen)],
    }),
    ...(scrolls && { scrolls }),
    ...((regionTop !== 0 || regionBottom !== rows - 1) && { region: [regionTop, regionBottom] }),
    ...(tabSize !== 8 && { tabSize }),
  }
}

/** The same in words. */
export const headingOf = (window: Window): string => {
  const { rows, cols, pen, ground } = window.mode
  const { cursor, margin, style, background, scrolls, region, tabSize } = storedState(window)
  const character = /^[ -~]$/.test(textOf(ground.glyph))
    ? JSON.stringify(textOf(ground.glyph))
    : showCodes(ground.glyph)
  const parts = [
    `Window ${rows}x${cols}`,
    `cursor (${cursor.join(', ')})${margin ? ` ${margin}` : ''}`,
    style && `style ${showPen(pen)}`,
    background && `background ${character} ${showPen(ground.pen)}`,
    scrolls && 'scrolls',
    region && `region ${region.join('-')}`,
    tabSize && `tab size ${tabSize}`,
  ]
  return inert(parts.filter(Boolean).join(', '))
}
