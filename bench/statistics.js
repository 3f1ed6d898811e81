/** The median, and half the interquartile range as a share of it. */
export const summarize = (values) => {
  const sorted = values.toSorted((a, b) => a - b)
  const at = (share) => sorted[Math.round((sorted.length - 1) * share)]
  return { median: at(0.5), spread: (at(0.75) - at(0.25)) / 2 / at(0.5) }
}

export const cpuMicroseconds = (work) => {
  const before = process.cpuUsage()
  work()
  const { user, system } = process.cpuUsage(before)
  return user + system
}

/** Three significant digits. */
export const figure = (value) => Number(value.toPrecision(3)).toLocaleString('en', { maximumFractionDigits: 3 })

export const withSpread = ({ median, spread }) => `${figure(median)} ±${Math.round(spread * 100)}%`

export const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')
