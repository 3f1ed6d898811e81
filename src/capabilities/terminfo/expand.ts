const tokens = /%(?:p[1-9]|\{\d+\}|'[^]'|\d{0,2}(?:\.\d)?d|[^]|$)|[^%]+/g

const operators: Readonly<Record<string, (a: number, b: number) => number>> = {
  '%+': (a, b) => a + b,
  '%-': (a, b) => a - b,
  '%*': (a, b) => a * b,
  '%/': (a, b) => (a / b) | 0,
  '%m': (a, b) => (a % b) | 0,
  '%&': (a, b) => a & b,
  '%|': (a, b) => a | b,
  '%=': (a, b) => Number(a === b),
  '%<': (a, b) => Number(a < b),
  '%>': (a, b) => Number(a > b),
}

/** A string without its delays, such as `$<5>`. */
export const unpadded = (template: string): string => template.replace(/\$<[\d.]+[*/]{0,2}>/g, '')

/**
 * What a parameterized string sends, so that two spellings of one sequence compare equal. This is as much of `tparm` as
 * ECMA-48 entries use: leading zeros and delays are dropped, variables are zero, and any other operator gives nothing.
 *
 *     expand('\x1b[%p1%{1}%+%dG', [4])  =  expand('\x1b[%i%p1%dG', [4])  =  '\x1b[5G'
 */
export const expand = (template: string, parameters: ReadonlyArray<number>): string | undefined => {
  const stack: Array<number> = []
  const pop = (): number => stack.pop() ?? 0
  let sent = ''
  let origin = 0
  // The branch being passed over, if any: how many conditionals are open in it, and whether an `else` ends it.
  let skipping: { readonly depth: number; readonly untilElse: boolean } | undefined

  for (const token of unpadded(template.replace(/%g[A-Za-z]/g, '%{0}')).match(tokens) ?? []) {
    const operator = token.startsWith('%') ? operators[token] : undefined
    if (skipping) {
      const depth: number = skipping.depth + Number(token === '%?') - Number(token === '%;')
      const over: boolean = depth < 0 || (depth === 0 && skipping.untilElse && token === '%e')
      skipping = over ? undefined : { ...skipping, depth }
    } else if (!token.startsWith('%')) sent += token
    else if (operator) {
      const right = pop()
      stack.push(operator(pop(), right))
    } else if (/^%p\d/.test(token)) {
      const index = Number(token[2]) - 1
      stack.push((parameters[index] ?? 0) + (index < 2 ? origin : 0))
    } else if (/^%\{\d/.test(token)) stack.push(Number(token.slice(2, -1)))
    else if (/^%'./s.test(token)) stack.push(token.charCodeAt(2))
    else if (/^%[1-9]\d?d/.test(token)) sent += String(pop()).padStart(Number(token.slice(1, -1)))
    else if (token.endsWith('d')) sent += String(pop())
    else if (token === '%c') sent += String.fromCharCode(pop())
    else if (token === '%i') origin = 1
    else if (token === '%t') skipping = pop() === 0 ? { depth: 0, untilElse: true } : undefined
    else if (token === '%e') skipping = { depth: 0, untilElse: false }
    else if (token !== '%?' && token !== '%;') return undefined
  }
  return sent
}
