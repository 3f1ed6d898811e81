import fc from 'fast-check'
import type { Monoid } from 'fp-ts/lib/Monoid.js'
import * as Frame from '../../src/Frame.js'
import * as Input from '../../src/Input.js'
import type * as Rect from '../../src/Rect.js'
import { drive } from '../../src/testing.js'
import * as Ui from '../../src/Ui.js'
import * as Widget from '../../src/Widget.js'
import * as W from '../../src/Window.js'
import { law, type Law } from '../kit/law.js'
import { act, type Host, hostOf, use } from '../kit/widget.js'
import { blank, same, sameOutcome } from './observe.js'

const size: fc.Arbitrary<Rect.Size> = fc.record({
  rows: fc.integer({ min: 1, max: 12 }),
  cols: fc.integer({ min: 1, max: 30 }),
})

const length: fc.Arbitrary<Ui.Length> = fc.oneof(
  fc.nat(8),
  fc.constant('content' as const),
  fc.record({ weight: fc.constantFrom(1, 2, 0.5), min: fc.nat(6), max: fc.nat(12) }, { requiredKeys: ['weight'] }),
)

/** It fills its room with its name, and sends that at a click or at `x`. */
const tile = (name: string): Ui.Ui<string> =>
  Ui.widget<null, string>(name, {
    init: null,
    update: (event, state) =>
      (event._tag === 'Mouse' && event.action === 'press') || Input.chord(event) === 'x' ? [state, name] : undefined,
    view: () =>
      Ui.draw(({ rows, cols }) => W.addLines(new Array<string>(rows).fill(name.repeat(cols))), { rows: 2, cols: 3 }),
  })

/** A view, once it is given a supply of names. */
type Plan = (next: () => string) => Ui.Ui<string>

const alignment = fc.constantFrom<Ui.Alignment>('start', 'center', 'end')

const wrapper: fc.Arbitrary<Ui.Wrapper> = fc.oneof(
  length.map(Ui.width),
  length.map(Ui.height),
  fc.nat(2).map(Ui.pad),
  fc.record({ x: alignment, y: alignment }, { requiredKeys: [] }).map(Ui.align),
  fc.constant(Ui.panel()),
)

const planOf = (depth: number): fc.Arbitrary<Plan> => {
  const leaf = fc.constant<Plan>((next) => tile(next()))
  if (depth === 0) return leaf
  const options = fc.record({ gap: fc.nat(2), justify: alignment, align: alignment }, { requiredKeys: [] })
  return fc.oneof(
    leaf,
    fc.tuple(wrapper, planOf(depth - 1)).map(
      ([wrap, plan]): Plan =>
        (next) =>
          wrap(plan(next)),
    ),
    {
      weight: 3,
      arbitrary: fc
        .tuple(
          fc.constantFrom(Ui.row, Ui.column, Ui.layers),
          fc.array(planOf(depth - 1), { minLength: 1, maxLength: 3 }),
          options,
        )
        .map(
          ([join, plans, how]): Plan =>
            (next) =>
              join(
                plans.map((plan) => plan(next)),
                how,
              ),
        ),
    },
  )
}

const plan = planOf(3)

/** Letters, each of one column. */
const namer = (): (() => string) => {
  let count = 0
  return () => String.fromCharCode(0x100 + count++)
}

const view: fc.Arbitrary<Ui.Ui<string>> = plan.map((make) => make(namer()))

const host = (ui: Ui.Part<unknown>, room: Rect.Size): Host =>
  drive(
    hostOf(() => ui),
    room,
  )

const looksSame = (a: Ui.Ui<unknown>, b: Ui.Ui<unknown>, room: Rect.Size): boolean =>
  sameOutcome(Ui.toTransition(a)(blank(room)), Ui.toTransition(b)(blank(room)))

const monoids: ReadonlyArray<Monoid<Ui.Ui<string>>> = [Ui.getRowMonoid(), Ui.getColumnMonoid(), Ui.getLayersMonoid()]

const armsOf = (glyph: string | undefined, having: string): boolean => glyph !== undefined && having.includes(glyph)

const panels = (depth: number): fc.Arbitrary<Ui.Ui> => {
  const leaf = fc.constant(Ui.panel()(Ui.draw(() => W.sequence())))
  return depth === 0
    ? leaf
    : fc.oneof(
        leaf,
        fc
          .tuple(fc.constantFrom(Ui.row, Ui.column), panels(depth - 1), panels(depth - 1))
          .map(([join, a, b]) => join([a, b])),
      )
}

export const uiLaws: ReadonlyArray<Law> = [
  law(
    'ui: sizes add up',
    'The parts of a row follow each other with its gap between them, each within its bounds, and fill it if one can grow.',
    fc.property(fc.array(length, { minLength: 1, maxLength: 5 }), fc.nat(2), fc.nat(40), (lengths, gap, spare) => {
      const bounds = lengths.map((asked) => {
        if (typeof asked !== 'object') return asked === 'content' ? [1, 3] : [asked, asked]
        const { max = Infinity, min = Math.min(1, max) } = asked
        return [min, Math.max(min, max)]
      })
      const total = (side: 0 | 1): number =>
        bounds.reduce((sum, bound) => sum + (bound[side] ?? 0), gap * (lengths.length - 1))
      const cols = total(0) + lengths.length + spare
      const parts = lengths.map((asked, index) => Ui.width(asked)(tile(String(index))))
      const rects = Object.values(host(Ui.row(parts, { gap }), { rows: 1, cols }).outline.widgets)
      let end = -gap
      const follow = rects.every(({ x, cols: width }, index) => {
        const [min = 0, max = 0] = bounds[index] ?? []
        const fits = x === end + gap && width >= min && width <= max
        end = x + width
        return fits
      })
      return follow && end === Math.min(cols, total(1))
    }),
  ),
  law(
    'ui: monoids',
    'Rows, columns and layers are associative, and `empty` changes none of them.',
    fc.property(fc.constantFrom(...monoids), fc.tuple(plan, plan, plan), size, ({ concat, empty }, plans, room) => {
      const next = namer()
      const [a = empty, b = empty, c = empty] = plans.map((make) => make(next))
      return (
        looksSame(concat(concat(a, b), c), concat(a, concat(b, c)), room) &&
        looksSame(concat(empty, concat(a, empty)), a, room)
      )
    }),
  ),
  law(
    'ui: map changes only messages',
    'Under `map`, a part looks and acts as it did, and each of its messages goes through the function.',
    fc.property(view, size, use, (ui, room, done) => {
      const shout = (name: unknown): string => `${String(name)}!`
      const [plain, mapped] = [ui, Ui.map(shout)(ui)].map((part) => done.reduce(act, host(part, room)).press('x')) as [
        Host,
        Host,
      ]
      return Frame.Eq.equals(plain.frame, mapped.frame) && same(plain.model.model.map(shout), mapped.model.model)
    }),
  ),
  law(
    'ui: a click reaches the widget that drew the cell',
    'A click on a cell that a widget drew goes to that widget alone, and gives it the focus.',
    fc.property(view, size, fc.nat(), (ui, room, choice) => {
      const driver = host(ui, room)
      const cells = Frame.toCells(driver.frame).flatMap((row, y) =>
        row.flatMap(({ text }, x) => (text in driver.outline.widgets ? [{ y, x, text }] : [])),
      )
      const cell = cells[choice % cells.length]
      return !cell || (same(driver.click(cell).model.model, [cell.text]) && driver.outline.focus === cell.text)
    }),
  ),
  law(
    'ui: Shift+Tab undoes Tab',
    'Tab goes through every widget in the order of the view and round again, and Shift+Tab goes back.',
    fc.property(view, size, (ui, room) => {
      const driver = host(ui, room)
      const names = Object.keys(driver.outline.widgets)
      return [...names, ...names].every((name) => {
        const isBack = driver.outline.focus === name && driver.press('Tab Shift+Tab').outline.focus === name
        driver.press('Tab')
        return isBack
      })
    }),
  ),
  law(
    'ui: nothing under a modal gets input',
    'While a modal is open, no key, paste or click changes a widget outside it, or sends a message from there.',
    fc.property(view, size, use, (ui, room, done) => {
      const page = Ui.keys([Ui.key(['a', 'Enter', 'Escape'], '', 'page')])(Ui.column([Widget.input('under'), ui]))
      const driver = host(Ui.layers([page, Ui.center(Ui.width(3)(Ui.height(1)(Ui.modal(tile('m')))))]), room)
      const { model, outline } = done.reduce(act, driver).press('x Enter')
      const under = model.widgets['under']?.state as { readonly text: string }
      return (
        outline.focus === 'm' &&
        model.model.length > 0 &&
        model.model.every((name) => name === 'm') &&
        under.text === ''
      )
    }),
  ),
  law(
    'ui: one read is as many',
    'Events that arrive together do what they would one frame apart.',
    fc.property(size, fc.array(fc.constantFrom(...Input.keys('a b Tab Backspace Left Down Enter'))), (room, keys) => {
      const app = Ui.app<string, string>({
        init: [''],
        update: (text) => [text],
        view: (text) =>
          Ui.column([
            Widget.input('filter', { value: text, onChange: String }),
            text.length % 3 !== 2 &&
              Widget.list('rows', { rows: ['a', 'ab', 'b', 'ba'], filter: text, onActivate: String }),
          ]),
      })
      return same(
        drive(app, room).send(...keys).model,
        keys.reduce((driver, key) => driver.send(key), drive(app, room)).model,
      )
    }),
  ),
  law(
    'ui: state leaves with its widget',
    'A widget that leaves the view and comes back starts afresh, unless it is `kept`.',
    fc.property(fc.stringMatching(/^[a-z]{1,5}$/), fc.boolean(), (typed, isKept) => {
      const field = Widget.input('field')
      const driver = drive(hostOf(({ rows }) => rows > 1 && (isKept ? Ui.kept(field) : field))).type(typed)
      return driver.resize({ rows: 1, cols: 9 }).resize({ rows: 2, cols: 9 }).lines[0]?.trim() === (isKept ? typed : '')
    }),
  ),
  law(
    'ui: borders join',
    'Among panels that touch, no line ends in the open, and none runs beside another.',
    fc.property(panels(3), fc.nat(9), (ui, more) => {
      const { lines } = host(ui, { rows: 40 + more, cols: 60 - more })
      return lines.every(
        (line, y) =>
          !/││|[╮┤╯][╭├╰]/.test(line) &&
          Array.from(line).every(
            (glyph, x) =>
              armsOf(glyph, '─╭╰├┬┴┼') === armsOf(line[x + 1], '─╮╯┤┬┴┼') &&
              armsOf(glyph, '│╭╮├┤┬┼') === armsOf(lines[y + 1]?.[x], '│╰╯├┤┴┼'),
          ),
      )
    }),
  ),
]
