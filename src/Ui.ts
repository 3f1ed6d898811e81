/**
 * Screens as values: layout, panels, focus, the mouse and keymaps, and the way to write a widget.
 *
 * @packageDocumentation
 */
export type { Chord } from './input/chord.js'
export { app, type Definition, type Update } from './ui/app.js'
export { align, center, height, pad, styled, width, type Wrapper } from './ui/box.js'
export { Functor, kept, keys, map, modal, scope, URI } from './ui/interaction.js'
export type { Border } from './ui/junctions.js'
export { type Binding, bindingOf, type Hint, key, type Keymap } from './ui/keymap.js'
export { draw, empty, type MessageOf, type Part, space, text, type TextOptions } from './ui/leaves.js'
export type { Alignment, Length } from './ui/length.js'
export type { Scene, Ui } from './ui/node.js'
export { panel, type PanelOptions, rule } from './ui/panel.js'
export { toTransition } from './ui/picture.js'
export { column, getColumnMonoid, getLayersMonoid, getRowMonoid, layers, row, type StackOptions } from './ui/stack.js'
export type { State } from './ui/state.js'
export { type Theme, theme } from './ui/theme.js'
export {
  type Behavior,
  type Composite,
  composite,
  type Context,
  type Focus,
  focus,
  type Kept,
  type Reaction,
  type Widget,
  widget,
  type WidgetEvent,
} from './ui/widget.js'
