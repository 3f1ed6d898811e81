import { chosen, cursesLaw, sameAs } from 'screen-algebra/laws'

export default [
  cursesLaw(
    'erase forgets',
    'Nothing that was added before erase shows after it.',
    chosen(({ int }) =>
      sameAs({ rows: 2, cols: 4, calls: [['addstr', 'x'.repeat(int(0, 9))], ['erase']] }, [['erase']]),
    ),
  ),
]
