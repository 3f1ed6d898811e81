import { inert } from '../cell/visible.js'
import { Win } from './screen.js'

const MAX_ARGUMENT = 80

const show = (argument: unknown): string => {
  if (argument instanceof Win) return argument.serial === 0 ? 'stdscr' : `window ${argument.serial}`
  if (typeof argument === 'function') return '…'
  const isLong = (typeof argument === 'string' || Array.isArray(argument)) && argument.length > MAX_ARGUMENT
  const text =
    (JSON.stringify(isLong ? argument.slice(0, MAX_ARGUMENT) : argument) as string | undefined) ?? 'undefined'
  return text.length > MAX_ARGUMENT ? `${text.slice(0, MAX_ARGUMENT).replace(/[\ud800-\udbff]$/, '')}…` : text
}

/** A call as it would be written: `mvaddstr(0, 2, "hello")`. */
export const labelOf = (name: string, args: ReadonlyArray<unknown>): string =>
  inert(`${name}(${args.map(show).join(', ')})`)
