import { manual } from '../kit/authority.js'
import type { Choose } from '../kit/chosen.js'
import { sameAs } from '../kit/claim.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { letters, positionIn } from '../kit/scene.js'
import { inEachForm } from './vocabulary.js'

type Example = readonly [written: string, format: string, ...values: ReadonlyArray<number | string>]

const exampleOf = (choose: Choose): Example => {
  const [n, width, word] = [choose.int(0, 300), choose.int(1, 6), letters(choose.int(0, 4))]
  return choose.oneOf<Example>([
    [`${n}%`, '%ld%%', n],
    [String(-n - 1).padStart(width), '%*d', width, -n - 1],
    [n.toString(16).padStart(width, '0'), `%0${width}x`, n],
    [`${word.padEnd(width)}|\n`, `%-${width}s%c\n`, word, 0x7c],
    [`${n}.25`.padStart(width), `%${width}.2f`, n + 0.25],
    [String(n + (n % 2)), '%.0f', n + 0.5],
  ])
}

export const printingLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'printw: addstr of what printf writes',
    'printw leaves the cells, the cursor and the result that addstr does with the text that printf would write.',
    inEachForm({}, (choose, s) => {
      const [at, [written, ...args]] = [positionIn(choose, s), exampleOf(choose)]
      const { calls } = s.setup
      return sameAs({ ...s.setup, calls: [...calls, ...s.callAt(at, 'printw', ...args)] }, [
        ...calls,
        ...s.callAt(at, 'addstr', written),
      ])
    }),
    manual('printw'),
  ),
]
