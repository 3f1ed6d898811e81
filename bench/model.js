/** The workloads hold only ASCII, and characters from U+3000 on that are wide. */
export const isWide = (character) => character >= '\u3000'

const BLANK = { text: ' ', fg: 0 }

/** The plainest possible screen. It is the reference for every contender, and the state that ink draws. */
export const model = (rows, cols) => {
  const blankRow = () => new Array(cols).fill(BLANK)
  const pad = []
  let screen = Array.from({ length: rows }, blankRow)
  let typed = 0
  const put = (row, x, text, fg) => {
    for (const character of text) {
      row[x++] = { text: character, fg }
      if (isWide(character)) row[x++] = { text: '', fg }
    }
  }
  const scroll = (top, bottom) => {
    screen.splice(top, 1)
    screen.splice(bottom, 0, blankRow())
  }
  const operations = {
    erase: () => (screen = screen.map(blankRow)),
    put: ({ y, x, text, fg }) => put(screen[y], x, text, fg),
    cells: ({ y, text, colors }) => (screen[y] = colors.map((fg, x) => ({ text: text[x], fg }))),
    scroll: ({ y, x }) => scroll(y, x),
    pad: ({ y, text }) => put((pad[y] = blankRow()), 0, text, 0),
    view: ({ y }) => (screen = pad.slice(y, y + rows)),
    insert: ({ y, x, text }) => (screen[y] = screen[y].toSpliced(x, 0, { text, fg: 0 }).slice(0, cols)),
    echo: ({ text }) => {
      put(screen[Math.floor(typed / cols)], typed % cols, text, 0)
      if (++typed < rows * cols) return
      scroll(0, rows - 1)
      typed -= cols
    },
  }
  return { apply: (ops) => ops.forEach((op) => operations[op.kind](op)), rows: () => screen }
}
