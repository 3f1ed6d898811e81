/**
 * Every pure module under its own name. Importing just the ones that you use, as `screen-algebra/Window`, starts faster.
 *
 * @packageDocumentation
 */
export * as Acs from './Acs.js'
export * as App from './App.js'
export * as Capabilities from './Capabilities.js'
export * as Cell from './Cell.js'
export * as Codec from './Codec.js'
export * as Curses from './Curses.js'
export * as Display from './Display.js'
export * as Frame from './Frame.js'
export * as History from './History.js'
export * as Input from './Input.js'
export * as Patch from './Patch.js'
export * as Prompt from './Prompt.js'
export * as Recording from './Recording.js'
export * as Rect from './Rect.js'
export * as Script from './Script.js'
export * as Style from './Style.js'
export * as Text from './Text.js'
export * as Ui from './Ui.js'
export * as Widget from './Widget.js'
export * as Window from './Window.js'
