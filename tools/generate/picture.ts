import * as Frame from 'screen-algebra/Frame'
import { drive } from 'screen-algebra/testing'
import { tour } from '../../src/cli/demo/tour.js'

/** The demo's first screen, for the README. */
export const picture = (): string => Frame.toSvg(drive(tour, { rows: 20, cols: 80 }).frame)
