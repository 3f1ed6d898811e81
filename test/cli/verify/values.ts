import fc from 'fast-check'
import { law } from 'screen-algebra/laws'

export const laws = [
  law(
    'true',
    'No natural number is negative.',
    fc.property(fc.nat(), (n) => n >= 0),
  ),
  law(
    'small',
    'Every natural number is less than 3.',
    fc.property(fc.nat(), (n) => n < 3),
  ),
]
