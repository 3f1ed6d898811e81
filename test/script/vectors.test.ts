import * as E from 'fp-ts/lib/Either.js'
import { expect, it } from 'vitest'
import * as Script from 'screen-algebra/Script'
import { vectors } from '../support/vectors.js'

it.each(['add', 'wide', 'pads', 'edit'])('gives the answers of ncurses 6.4 to the 400 %s scripts', (family) => {
  const scripts = vectors(family)
  expect(scripts).toHaveLength(400)
  for (const { expected, ...script } of scripts)
    expect(Script.run(script), JSON.stringify(script)).toEqual(E.right(expected))
})
