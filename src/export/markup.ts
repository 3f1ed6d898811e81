import type { Range } from '../history/history.js'
import { BACKGROUND, FONTS, FOREGROUND } from './look.js'

export const stylesheet = `
:root { color-scheme: dark; --row: 18px }
body { margin: 0; height: 100vh; display: flex; flex-direction: column; background: #0c0e12; color: ${FOREGROUND};
  font: 14px system-ui, sans-serif }
header, footer { padding: 10px 16px; background: #1f232b }
header { display: flex; flex-wrap: wrap; gap: 8px 12px; align-items: center }
button, #number { font: inherit; color: inherit; background: #2e343f; border: 1px solid #4a5261; border-radius: 5px;
  padding: 4px 10px }
#play { width: 5em }
#number { width: 5.5em }
#scrubber { flex: 1; min-width: 10em; accent-color: #5b9ff0 }
main { flex: 1; overflow: auto; padding: 16px }
#screen, dd, pre { font: 15px/var(--row) ${FONTS}; font-variant-ligatures: none }
#screen { position: relative; background: ${BACKGROUND}; outline: 1px solid #4a5261; cursor: cell }
#rows > div { display: flex; height: var(--row) }
#rows > div > * { flex: none; white-space: pre; overflow: clip; unicode-bidi: bidi-override; text-decoration: none }
#rows .alone { display: flex; justify-content: center }
#rows a { cursor: pointer }
#changes > *, #cursor, #pointer { position: absolute; height: var(--row); pointer-events: none }
#changes > * { background: #ffc93c40; box-shadow: inset 0 0 0 1px #ffc93cb0 }
#cursor { background: ${FOREGROUND}80 }
#pointer { outline: 2px solid #ff6ac1 }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 4px 14px; margin: 0 0 8px; align-items: baseline }
dt, small { color: #9aa3b2 }
dd { margin: 0; font-size: 13px; min-height: var(--row); max-height: 4.2em; overflow: auto; overflow-wrap: anywhere;
  white-space: pre-wrap }
#earlier { height: calc(4 * var(--row)); max-height: none }
body:not(:has(#writers:checked)) :is(#earlier, dt:last-of-type) { display: none }
`

export const controls = ({ first, present, last }: Range): string => `<header>
<button id="back" aria-label="Previous frame">&lsaquo;</button>
<button id="play">Play</button>
<button id="forward" aria-label="Next frame">&rsaquo;</button>
<input id="scrubber" type="range" aria-label="Frame" autocomplete="off" min="${first}" max="${last}" value="${present}">
<label>Frame <input id="number" type="number" autocomplete="off" min="${first}" max="${last}"> of ${first}&ndash;${last}</label>
<label><input id="highlight" type="checkbox" autocomplete="off" checked> Highlight changes</label>
<label><input id="writers" type="checkbox" autocomplete="off"> Earlier writers</label>
</header>
<main><div id="screen"><div id="rows"></div><div id="changes"></div><div id="cursor"></div><div id="pointer" hidden></div></div></main>
<footer>
<dl>
<dt>Frame<dd id="about"><dt>Cell<dd id="cell">Point at a cell<dt>Style<dd id="style"><dt>Written by<dd id="blame">
<dt>Before that<dd id="earlier">
</dl>
<small>&larr; &rarr; step &middot; PgUp PgDn 10 frames &middot; Home End &middot; Space play &middot; c highlight &middot; w earlier writers &middot;
Shift+arrows point &middot; b or double click: go to the frame that wrote the cell</small>
</footer>`
