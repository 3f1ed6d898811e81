/**
 * Inputs, lists, tables, trees, viewports, dialogs and forms, for the view of a `Ui.app`.
 *
 * @packageDocumentation
 */
export type { ChoiceOptions } from './widget/chooser.js'
export { button, type ButtonOptions, checkbox, type CheckboxOptions } from './widget/controls.js'
export { dialog, type DialogOptions } from './widget/dialog.js'
export { editor } from './widget/editor.js'
export { type Field, form, type FormOptions, type Values } from './widget/form.js'
export { help } from './widget/help.js'
export { progress, sparkline, spinner } from './widget/indicators.js'
export { type EditOptions, input, type InputOptions } from './widget/input.js'
export { list, type ListOptions } from './widget/list.js'
export type { Rows } from './widget/rows.js'
export { type Column, table, type TableOptions } from './widget/table.js'
export { tabs, type TabsOptions } from './widget/tabs.js'
export type { Path } from './widget/branches.js'
export type { Sort } from './widget/order.js'
export { tree, type TreeOptions } from './widget/tree.js'
export { viewport, type ViewportOptions } from './widget/viewport.js'
