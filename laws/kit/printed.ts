import fc from 'fast-check'

/** A copy of an opaque value, or a function, that a counterexample shows as this text. */
export const printed = <A extends object>(value: A, show: () => string): A => {
  const copy: unknown =
    typeof value === 'function'
      ? (value as () => unknown).bind(undefined)
      : Object.assign(Object.create(Object.getPrototypeOf(value) as object), value)
  return Object.defineProperty(copy, fc.toStringMethod, { value: show }) as A
}
