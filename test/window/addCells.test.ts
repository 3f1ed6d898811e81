import * as C from 'screen-algebra/Curses'
import * as W from 'screen-algebra/Window'
import { expect, it } from 'vitest'
import { touchedOf, untouched } from '../../src/window/touch.js'
import { drawn } from '../support/windows.js'

const touchedBy = (transition: W.Transition) =>
  touchedOf(W.lenient(transition)(untouched(drawn(1, 4)))).map(({ left, right }) => [left, right])

it('addchnstr keeps the cells that it was given', () => {
  const cells = [97, 98]
  const transition = W.addchnstr(cells)
  cells[0] = 120
  expect(W.toLines(drawn(1, 3, transition))).toEqual(['ab '])
})

it('a count of 0 copies nothing, and touches nothing', () => {
  for (const transition of [W.addchnstr('ab', 0), W.addchnstr([97, 98], 0), W.add_wchnstr(['a'], 0)])
    expect([W.toLines(drawn(1, 3, transition)), touchedBy(transition)]).toEqual([['   '], []])
})

it('a chtype with its top bit set is copied', () => {
  expect(W.toCells(drawn(1, 1, W.addchnstr([C.A_ITALIC + 97])))).toEqual([[{ text: 'a', style: { italic: true } }]])
})

it('add_wchnstr touches the column of a wide character that does not fit', () => {
  expect(touchedBy(W.add_wchnstr(['a', 'b', 'c', '字']))).toEqual([[0, 4]])
})

it('a fraction is no chtype, alone or among others', () => {
  for (const transition of [W.addch(97.5), W.addchnstr([97, 97.5])])
    expect(transition(drawn(1, 3))).toMatchObject({ left: { _tag: 'InvalidArgument' } })
})
