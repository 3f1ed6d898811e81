import type { Style } from '../cell/style.js'
import type { Border } from './junctions.js'

/** How widgets look. Focus and selection also show by a mark or an attribute, so no theme depends on colour. */
export interface Theme {
  /** What has the focus, and what asks for attention. */
  readonly accent: Style
  /** Hints, placeholders and borders without the focus. */
  readonly muted: Style
  /** The selected row or the button that has the focus. */
  readonly selection: Style
  /** What a search or a filter has found. */
  readonly match: Style
  readonly error: Style
  readonly success: Style
  readonly border: Border
}

/** The theme unless another is given. Its colours are halfway in brightness, so they read on dark and on light. */
export const theme: Theme = {
  accent: { fg: 32 },
  muted: { dim: true },
  selection: { fg: 32, reverse: true },
  match: { fg: 172, bold: true, underline: true },
  error: { fg: 167 },
  success: { fg: 35 },
  border: 'rounded',
}
