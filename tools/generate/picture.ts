import * as Frame from 'screen-algebra/Frame'
import { drive } from 'screen-algebra/testing'
import { gallery } from '../../src/cli/demo/gallery.js'

/** The demo's first screen, for the README. */
export const picture = (): string => Frame.toSvg(drive(gallery, { rows: 22, cols: 96 }).press('Tab Down Down').frame)
