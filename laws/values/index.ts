import { historyLaws } from './history.js'
import { inputLaws } from './input.js'
import type { Law } from '../kit/law.js'
import { algebraLaws } from './algebra.js'
import { colorLaws } from './colors.js'
import { compositionLaws } from './composition.js'
import { copyingLaws } from './copying.js'
import { drawingLaws } from './drawing.js'
import { layoutLaws } from './layout.js'
import { patchLaws } from './patches.js'
import { refreshingLaws } from './refreshing.js'
import { storingLaws } from './storing.js'
import { textLaws } from './text.js'
import { uiLaws } from './ui.js'
import { versionLaws } from './versions.js'
import { ourWidgetLaws } from './widgets.js'

/** The value laws, by topic. */
export const valueTopics: Readonly<Record<string, ReadonlyArray<Law>>> = {
  'Persistence, monoids and the monad': [...algebraLaws, ...versionLaws],
  'Comparing and storing': storingLaws,
  'Drawing on values': drawingLaws,
  'Copying on values': copyingLaws,
  'Refreshes and frames': refreshingLaws,
  'Colours on frames': colorLaws,
  Patches: patchLaws,
  Composition: compositionLaws,
  Rectangles: layoutLaws,
  Text: textLaws,
  Input: inputLaws,
  History: historyLaws,
  'Layout and focus': uiLaws,
  Widgets: ourWidgetLaws,
}

/** What holds of this library's values, and no driver can be asked. */
export const valueLaws: ReadonlyArray<Law> = Object.values(valueTopics).flat()
