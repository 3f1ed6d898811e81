import { named } from '../app/outline.js'
import type { Size } from '../geometry/rect.js'
import type { Layout } from './layout.js'
import type { Kept } from './widget.js'

/** All that a running `Ui.app` is: your model, and beside it what nobody wants to write, as plain JSON. */
export interface State<Model> {
  readonly model: Model
  /** Carets, scroll offsets and the like, by the names of their widgets. */
  readonly widgets: Readonly<Record<string, Kept>>
  /** The widget with the focus, and then those that had it, so that it goes back when a dialog closes. */
  readonly focus: ReadonlyArray<string>
  /** The widget that a mouse button went down in. */
  readonly dragged: string | null
  /** The terminal's. */
  readonly size: Size
  readonly time: number
}

/** The states of the widgets in a layout, and of those that have left it and asked to stay. */
export const statesAfter = ({ setting: { states }, widgets }: Layout): State<unknown>['widgets'] => {
  const next = new Map(widgets.map(({ path, kept }) => [path, kept]))
  const stays = (path: string): boolean => {
    const keeper = Object.hasOwn(states, path) ? states[path]?.keeper : undefined
    return next.has(path) || (keeper !== undefined && (keeper === '' || stays(keeper)))
  }
  return Object.fromEntries([...Object.entries(states).filter(([path]) => stays(path)), ...next])
}

/** A widget that has been asked for by name. */
export interface Wish {
  readonly name: string
  readonly prefix: string
}

/** The focus goes where it is wished, or else to the last widget that had it and still can, or else to the first. */
export const focusAfter = (
  { ring, widgets }: Layout,
  had: ReadonlyArray<string>,
  wish?: Wish,
): ReadonlyArray<string> => {
  const paths = ring.map(({ path }) => path)
  const wished =
    wish &&
    named(wish.name)(
      paths.filter((path) => path.startsWith(wish.prefix)),
      wish.prefix,
    )[0]
  const first = wished ?? had.find((path) => paths.includes(path)) ?? paths[0]
  const rest = had.filter((path) => path !== first && widgets.some((widget) => widget.path === path))
  return first === undefined ? rest : [first, ...rest]
}
