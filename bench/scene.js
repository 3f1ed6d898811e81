/**
 * The model of an app that draws everything anew: each row as its fields. Keeping it costs every such contender the same,
 * and next to nothing.
 */
export const scene = (rows, cols) => {
  const blank = () => Array.from({ length: rows }, () => [])
  const pad = []
  let screen = blank()
  let typed = 0
  const scroll = (top, bottom) => {
    screen.splice(top, 1)
    screen.splice(bottom, 0, [])
  }
  const apply = (op) => {
    const { kind, y, x, text } = op
    if (kind === 'put') screen[y].push(op)
    else if (kind === 'erase') screen = blank()
    else if (kind === 'scroll') scroll(y, x)
    else if (kind === 'pad') pad[y] = [op]
    else if (kind === 'view') screen = pad.slice(y, y + rows)
    else if (kind === 'echo') {
      const row = Math.floor(typed / cols)
      screen[row] = [{ x: 0, text: (screen[row][0]?.text ?? '') + text, fg: 0 }]
      if (++typed < rows * cols) return
      scroll(0, rows - 1)
      typed -= cols
    } else throw new Error(`a scene has no ${kind}`)
  }
  return (ops) => {
    for (const op of ops) apply(op)
    return screen
  }
}

/** A colour of the workloads as 24 bits, for the contenders that draw in RGB. */
export const rgbOf = (fg) => (fg * 0x3b5d17) & 0xffffff

export const hexOf = (fg) => `#${rgbOf(fg).toString(16).padStart(6, '0')}`
