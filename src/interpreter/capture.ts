/** Bells, control strings and mode changes. They draw nothing, and are meant for now: setting the clipboard is one. */
const drawsNothing = (text: string): boolean =>
  text.replace(/\x1b[\]P_][^\x07\x1b]*(\x07|\x1b\\)|\x1b\[\?[\d;]+[hl]|\x07/g, '') === '' && !text.includes('\x1b]8;')

const STYLES_KEPT = 8

/** Sorts what the process writes past a session, as `console.log` does, into whole lines and what cannot wait. */
export class Capture {
  private unfinished = ''
  /** The latest changes of style. The frame between two lines resets the style, so each line starts with these. */
  private styles: ReadonlyArray<string> = []

  add(text: string): { readonly passed: string; readonly lines: string } {
    if (drawsNothing(text)) return { passed: text, lines: '' }
    const end = text.lastIndexOf('\n') + 1
    const lines = end > 0 ? this.flush() + text.slice(0, end) : ''
    this.unfinished += text.slice(end)
    const opening = this.styles.join('')
    this.styles = [...this.styles, ...(lines.match(/\x1b\[[\d;:]*m/g) ?? [])].slice(-STYLES_KEPT)
    return { passed: '', lines: lines && opening + lines }
  }

  /** The line that has not been ended. */
  flush(): string {
    const { unfinished } = this
    this.unfinished = ''
    return unfinished
  }
}
