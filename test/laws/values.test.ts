import fc from 'fast-check'
import { valueLaws } from 'screen-algebra/laws'
import { test } from 'vitest'

const numRuns = Number(process.env['RUNS'] ?? 100)

test.for(valueLaws)('$name', ({ property }) => fc.assert(property, { numRuns }))
