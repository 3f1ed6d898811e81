/** The size of a cell in an SVG, in pixels. */
export const [WIDTH, HEIGHT] = [9, 19]

// Fonts leave gaps between the rows of a box or a bar, so these characters are drawn, as terminals draw them.

const UP = 'M4.5 0V10'
const DOWN = 'M4.5 9V19'
const LEFT = 'M0 9.5H5'
const RIGHT = 'M4 9.5H9'

const strokes: Readonly<Record<string, string>> = {
  '─': 'M0 9.5H9',
  '│': 'M4.5 0V19',
  '┌': DOWN + RIGHT,
  '┐': DOWN + LEFT,
  '└': UP + RIGHT,
  '┘': UP + LEFT,
  '├': UP + DOWN + RIGHT,
  '┤': UP + DOWN + LEFT,
  '┬': LEFT + RIGHT + DOWN,
  '┴': LEFT + RIGHT + UP,
  '┼': LEFT + RIGHT + UP + DOWN,
  '╭': 'M4.5 19V14Q4.5 9.5 9 9.5',
  '╮': 'M4.5 19V14Q4.5 9.5 0 9.5',
  '╰': 'M4.5 0V5Q4.5 9.5 9 9.5',
  '╯': 'M4.5 0V5Q4.5 9.5 0 9.5',
  '╶': RIGHT,
  '╴': LEFT,
  '═': 'M0 7.5H9M0 11.5H9',
  '║': 'M2.5 0V19M6.5 0V19',
  '╔': 'M2.5 19V7.5H9M6.5 19V11.5H9',
  '╗': 'M6.5 19V7.5H0M2.5 19V11.5H0',
  '╚': 'M2.5 0V11.5H9M6.5 0V7.5H9',
  '╝': 'M6.5 0V11.5H0M2.5 0V7.5H0',
}

const box = (left: number, top: number, right: number, bottom: number): string =>
  `M${left * WIDTH} ${top * HEIGHT}H${right * WIDTH}V${bottom * HEIGHT}H${left * WIDTH}z`

const fills: Readonly<Record<string, string>> = {
  '▀': box(0, 0, 1, 0.5),
  '▐': box(0.5, 0, 1, 1),
  ...Object.fromEntries(Array.from('▁▂▃▄▅▆▇█', (block, index) => [block, box(0, (7 - index) / 8, 1, 1)])),
  ...Object.fromEntries(Array.from('▏▎▍▌▋▊▉', (block, index) => [block, box(0, 0, (index + 1) / 8, 1)])),
}

/** The attributes of a path that draws a character in the current colour, in a cell at the origin. */
export const shapes: ReadonlyMap<string, string> = new Map([
  ...Object.entries(strokes).map(([text, d]) => [text, `d="${d}" fill="none" stroke="currentColor"`] as const),
  ...Object.entries(fills).map(([text, d]) => [text, `d="${d}" shape-rendering="crispEdges"`] as const),
  ...Array.from(
    '░▒▓',
    (text, index) =>
      [text, `d="${box(0, 0, 1, 1)}" opacity="${(index + 1) / 4}" shape-rendering="crispEdges"`] as const,
  ),
])
