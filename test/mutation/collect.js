// Stands in for Vitest's `describe` and `it` in the bundle: it hands each test to the runner's `harness`.
const path = []

const labelOf = (row) => row?.name ?? JSON.stringify(Array.isArray(row) ? row[0] : row)

const withTables = (declare) =>
  Object.assign(declare, {
    each: (rows) => (name, body) =>
      rows.forEach((row) => declare(`${name} ${labelOf(row)}`, () => (Array.isArray(row) ? body(...row) : body(row)))),
  })

export const it = withTables((name, run) => harness.tests.push({ name: [...path, name].join(' '), run }))

export const describe = withTables((name, body) => {
  path.push(name)
  body()
  path.pop()
})

export const { expect } = harness
export { it as test }
