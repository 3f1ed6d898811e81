const BOX_DRAWING = 0x2500

/** One for each character from U+2500 to U+259F, sixteen to a line. */
const boxesAndBlocks = [
  '--||--||--||++++',
  '++++++++++++++++',
  '++++++++++++++++',
  '++++++++++++++++',
  '++++++++++++--||',
  '-|++++++++++++++',
  '++++++++++++++++',
  '+/\\X-|-|-|-|-|-|',
  '#_.-==########||',
  '#.:#-|##########',
].join('')

/** Marks that interfaces use beside lines, each before its stand-in. */
const marks: ReadonlyMap<number, string> = new Map(
  '…. •* ●* ○o ■# □o ▲^ ▴^ ▼v ▾v ▶> ▸> ◀< ◂< ❯> ›> ‹< ✓v ✔v ✗x ✘x ⠋| ⠙/ ⠹- ⠸\\ ⠼| ⠴/ ⠦- ⠧\\ ⠇| ⠏/ –- —- ‘\' ’\' “" ”"'
    .split(' ')
    .map((pair) => [pair.charCodeAt(0), pair.charAt(1)]),
)

/** The ASCII for a box-drawing or block character. */
export const asciiLine = (code: number): string | undefined => boxesAndBlocks[code - BOX_DRAWING]

/** The ASCII for an arrowhead, a bullet, a tick, a spinner or a piece of punctuation. */
export const asciiMark = (code: number): string | undefined => marks.get(code)
