import fc from 'fast-check'
import { test } from 'vitest'
import { historyLaws } from '../../laws/history.js'

test.for(historyLaws)('$name', ({ property }) => fc.assert(property, { numRuns: 80 }))
