// An answer holds pairs and no colours, so what these calls show is in the value laws.
import { COLOR_PAIR } from '../../src/Curses.js'
import type { Call, Script } from '../../src/Script.js'
import { type Authority, manual, observed } from '../kit/authority.js'
import { chosen } from '../kit/chosen.js'
import { changes, gives } from '../kit/claim.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import { chtype, ERR, forEach, OK } from './vocabulary.js'

const defaultColors: Authority = { _tag: 'manual', page: 'default_colors(3X)', section: 'Description' }

const started = (...calls: ReadonlyArray<Call>): Script => ({ rows: 1, cols: 4, calls: [['start_color'], ...calls] })

export const colorLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'colours: -1 must be asked for',
    'After start_color, init_pair takes -1 only once use_default_colors or assume_default_colors has been called.',
    forEach<Call>([['use_default_colors'], ['assume_default_colors', 3, 4]], (choose, ask) => {
      const color = choose.int(0, 7)
      const define: Call = ['init_pair', choose.int(1, 7), ...(choose.flag() ? [color, -1] : [-1, color])]
      return gives(started(define, ask, define), { results: [ERR, OK, OK] })
    }),
    defaultColors,
  ),
  cursesLaw(
    'colours: pair 0 is fixed',
    'After start_color alone, init_pair sets any pair but 0.',
    chosen((choose) => {
      const pair = choose.int(0, 3)
      return gives(started(['init_pair', pair, choose.int(0, 7), choose.int(0, 7)]), {
        results: [pair === 0 ? ERR : OK],
      })
    }),
    manual('color', 'start_color'),
  ),
  cursesLaw(
    'colours: amounts from 0 to 1000',
    'init_color fails just when an amount of red, green or blue is outside 0 to 1000.',
    forEach([0, 1, 2], (choose, channel) => {
      const amount = choose.int(-1, 1001)
      const amounts = [0, 1, 2].map((each) => (each === channel ? amount : choose.int(0, 1000)))
      return gives(started(['init_color', choose.int(0, 7), ...amounts]), {
        results: [amount < 0 || amount > 1000 ? ERR : OK],
      })
    }),
    manual('color', 'init_color'),
  ),
  cursesLaw(
    'colours: cells keep their pairs',
    'Defining a pair, a colour or the default colours changes no cell of a window.',
    forEach(['init_pair', 'init_color', 'assume_default_colors'], (choose, name) => {
      const [pair, color] = [choose.int(1, 3), choose.int(0, 7)]
      const args = { init_pair: [pair, color, 0], init_color: [color, 0, 500, 0], assume_default_colors: [color, 0] }
      return changes(started(['addch', chtype('a', COLOR_PAIR(pair))]), [[name, ...args[name]]], {})
    }),
    observed,
  ),
]
