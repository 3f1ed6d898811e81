import type { Rect, Size } from '../../src/Rect.js'
import type { Call, Script } from '../../src/Script.js'
import { type Authority, observed } from '../kit/authority.js'
import { type Choose, chosen } from '../kit/chosen.js'
import { type Claim, gives } from '../kit/claim.js'
import { cursesLaw, type CursesLaw } from '../kit/law.js'
import * as Picture from '../kit/picture.js'
import { positionIn } from '../kit/scene.js'
import { andThen } from './refreshing.js'
import { chtype, ERR, forEach, OK, ORIGIN, rectIn, screenSize } from './vocabulary.js'

const manual = (section: string): Authority => ({ _tag: 'manual', page: 'panel(3X)', section })

/** A window that is full of the letter of its name, which its panel has too. */
interface Card extends Rect {
  readonly name: string
}

const making = ({ name, rows, cols, y, x }: Card): ReadonlyArray<Call> => [
  ['newwin', name, rows, cols, y, x],
  ['wbkgd', name, chtype(name)],
]

interface Deck {
  readonly screen: Size
  /** From the bottom up. */
  readonly cards: ReadonlyArray<Card>
  /** Any one of them, and the others. */
  readonly card: Card
  readonly others: ReadonlyArray<Card>
  /** Makes the panels over a `stdscr` of dots. */
  readonly script: Script
}

const deckOf = (choose: Choose): Deck => {
  const screen = screenSize(choose)
  const cards = ['a', 'b', 'c'].slice(0, choose.int(2, 3)).map((name) => ({ name, ...rectIn(choose, screen) }))
  const card = cards[choose.int(0, cards.length - 1)] as Card
  const calls = cards.flatMap((each): ReadonlyArray<Call> => [...making(each), ['new_panel', each.name, each.name]])
  const script: Script = { ...screen, calls: [['bkgd', chtype('.')], ...calls] }
  return { screen, cards, card, others: cards.filter((each) => each !== card), script }
}

const UPDATE: Call = ['update_panels']

const painted = (card: Card): Picture.Edit => Picture.fill(card, [card.name, 0])

/** After the calls and an update, the screen is these layers over the dots, with the cursor at the top panel's. */
const shows = (
  deck: Deck,
  calls: ReadonlyArray<Call>,
  top: Rect | undefined,
  layers: ReadonlyArray<Picture.Edit>,
): Claim => {
  const { rows, cols } = deck.screen
  const picture = Picture.edits(
    Picture.fill({ ...ORIGIN, rows, cols }, ['.', 0]),
    ...layers,
    Picture.cursorAt(top ?? ORIGIN),
  )
  return gives(andThen(deck.script, ...calls, UPDATE), { screen: picture(Picture.blank(rows, cols)) })
}

/** Once the deck has been shown, the calls make it this one. */
const becomes = (deck: Deck, calls: ReadonlyArray<Call>, cards: ReadonlyArray<Card>): Claim =>
  shows(deck, [UPDATE, ...calls], cards.at(-1), cards.map(painted))

const withDeck = (claim: (deck: Deck, choose: Choose) => Claim) => chosen((choose) => claim(deckOf(choose), choose))

export const panelLaws: ReadonlyArray<CursesLaw> = [
  cursesLaw(
    'panels: the newest is on top',
    'update_panels shows stdscr, and over it the panels in the order of their making.',
    withDeck((deck) => shows(deck, [], deck.cards.at(-1), deck.cards.map(painted))),
    manual('new_panel'),
  ),
  cursesLaw(
    'panels: to the top',
    'top_panel and show_panel put a panel over the others, whether or not it was hidden.',
    forEach(['top_panel', 'show_panel'], (choose, raise) => {
      const deck = deckOf(choose)
      const { name } = deck.card
      const hiding: ReadonlyArray<Call> = choose.flag() ? [['hide_panel', name], UPDATE] : []
      return becomes(deck, [...hiding, [raise, name]], [...deck.others, deck.card])
    }),
    manual('Compatibility'),
  ),
  cursesLaw(
    'panels: to the bottom',
    'bottom_panel puts a panel under the others, and over stdscr.',
    withDeck((deck) => becomes(deck, [['bottom_panel', deck.card.name]], [deck.card, ...deck.others])),
    manual('bottom_panel'),
  ),
  cursesLaw(
    'panels: what was covered comes back',
    'After hide_panel or del_panel, the screen is as if the panel had never been made.',
    forEach(['hide_panel', 'del_panel'], (choose, remove) => {
      const deck = deckOf(choose)
      return becomes(deck, [[remove, deck.card.name]], deck.others)
    }),
    manual('Description'),
  ),
  cursesLaw(
    'panels: a move leaves no trace',
    'After move_panel, the screen is as if the panel had been made there, at the same depth.',
    withDeck((deck, choose) => {
      const { screen, card } = deck
      const to = positionIn(choose, { rows: screen.rows - card.rows + 1, cols: screen.cols - card.cols + 1 })
      const moved = deck.cards.map((each) => (each === card ? { ...card, ...to } : each))
      return becomes(deck, [['move_panel', card.name, to.y, to.x]], moved)
    }),
    manual('move_panel'),
  ),
  cursesLaw(
    'panels: another window at the same depth',
    'After replace_panel, the screen is as if the panel had been made with the new window.',
    withDeck((deck, choose) => {
      const next = { name: 'z', ...rectIn(choose, deck.screen) }
      const replaced = deck.cards.map((each) => (each === deck.card ? next : each))
      return becomes(deck, [...making(next), ['replace_panel', deck.card.name, next.name]], replaced)
    }),
    manual('replace_panel'),
  ),
  cursesLaw(
    'panels: a change stays under those above',
    'What is drawn in a panel shows just where no higher panel covers it.',
    withDeck((deck, choose) => {
      const { card, cards } = deck
      const { y, x } = positionIn(choose, card)
      const mark = Picture.write({ y: card.y + y, x: card.x + x }, [['#', 0]])
      const calls: ReadonlyArray<Call> = [
        UPDATE,
        ['mvwaddch', card.name, y, x, chtype('#')],
        ['wmove', card.name, 0, 0],
      ]
      const layers = cards.flatMap((each) => (each === card ? [painted(each), mark] : [painted(each)]))
      return shows(deck, calls, cards.at(-1), layers)
    }),
    manual('Description'),
  ),
  cursesLaw(
    'panels: the ends of the stack',
    'Every panel but the top one has a panel above it, and every one but the bottom one has a panel below.',
    withDeck(({ script, cards, card }) =>
      gives(andThen(script, ['panel_above', card.name], ['panel_below', card.name]), {
        results: [cards.at(-1), cards[0]].map((end) => (card === end ? ERR : OK)),
      }),
    ),
    observed,
  ),
  cursesLaw(
    'panels: panel_hidden',
    'panel_hidden is true from hide_panel until show_panel.',
    withDeck(({ script, card: { name } }) => {
      const ask: Call = ['panel_hidden', name]
      return gives(andThen(script, ask, ['hide_panel', name], ask, ['show_panel', name], ask), {
        results: [0, OK, 1, OK, 0],
      })
    }),
    observed,
  ),
]
