import fc from 'fast-check'
import { test } from 'vitest'
import { inputLaws } from '../../laws/input.js'

test.for(inputLaws)('$name', ({ property }) => fc.assert(property, { numRuns: 500 }))
