import { contains } from '../../src/Rect.js'
import { manual } from '../kit/authority.js'
import { chosen } from '../kit/chosen.js'
import { gives } from '../kit/claim.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { rectIn, screenSize } from './vocabulary.js'

export const enclosingLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    "wenclose: the window's cells",
    'wenclose is true of just those places on the screen that the window covers.',
    chosen((choose) => {
      const screen = screenSize(choose)
      const { rows, cols, y, x } = rectIn(choose, screen)
      const at = { y: y + choose.int(-1, rows), x: x + choose.int(-1, cols) }
      return gives(
        {
          ...screen,
          calls: [
            ['newwin', 'w', rows, cols, y, x],
            ['wenclose', 'w', at.y, at.x],
          ],
        },
        { results: [Number(contains(at)({ rows, cols, y, x }))] },
      )
    }),
    manual('mouse', 'wenclose'),
  ),
]
