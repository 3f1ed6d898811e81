import * as Style from '../cell/style.js'
import { normalize, type Span, spansOf, type Text, toString } from './text.js'

const globally = (pattern: RegExp | string): RegExp =>
  typeof pattern === 'string'
    ? new RegExp(pattern.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&'), 'g')
    : new RegExp(pattern, `${pattern.flags.replace('g', '')}g`)

/**
 * Puts a style over every match, which may run through several spans. A string is matched as it is.
 *
 * @example
 * ```ts
 * import * as Text from 'screen-algebra/Text'
 *
 * assert.deepEqual(Text.highlight(/o+/i, { fg: 0 })(Text.fromAnsi('\x1b[1;31mfOo')), [
 *   { text: 'f', style: { fg: 1, bold: true } },
 *   { text: 'Oo', style: { fg: 0, bold: true } },
 * ])
 * ```
 */
export const highlight =
  (pattern: RegExp | string, style: Style.Style) =>
  (text: Text | string): Text => {
    // Offsets where the highlight goes on and off, in turn.
    const edges = [...toString(spansOf(text)).matchAll(globally(pattern))].flatMap(({ 0: found, index }) => [
      index,
      index + found.length,
    ])
    const spans: Array<Span> = []
    let [start, edge] = [0, 0]
    for (const span of spansOf(text)) {
      for (let from = 0, to; from < span.text.length; from = to) {
        while ((edges[edge] ?? Infinity) <= start + from) edge++
        to = Math.min(span.text.length, (edges[edge] ?? Infinity) - start)
        spans.push({
          text: span.text.slice(from, to),
          style: edge % 2 === 1 ? Style.Monoid.concat(style, span.style) : span.style,
        })
      }
      start += span.text.length
    }
    return normalize(spans)
  }
