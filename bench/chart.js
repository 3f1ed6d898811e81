import { figure } from './statistics.js'

const [LEFT, WIDTH, BAR, GAP, TOP] = [90, 560, 13, 14, 52]

const colors = ['#0969da', '#8c959f', '#d4a72c']

/** Bars of time, a group for each workload, scaled to the slowest in the group. `groups` is [title, times][]. */
export const chart = (names, groups) => {
  const step = names.length * BAR + GAP
  const legend = names.map(
    (name, index) =>
      `<text x="${LEFT + index * 130}" y="38" fill="${colors[index]}" font-weight="bold">■ ${name}</text>`,
  )
  const bars = groups.flatMap(([title, times], group) => [
    `<text x="${LEFT - 8}" y="${TOP + group * step + 24}" text-anchor="end">${title}</text>`,
    ...times.map((time, index) => {
      const [y, width] = [TOP + group * step + index * BAR, Math.round((WIDTH * time) / Math.max(...times))]
      return `<rect x="${LEFT}" y="${y}" width="${width}" height="${BAR - 2}" fill="${colors[index]}"/><text x="${LEFT + width + 4}" y="${y + 10}" font-size="11">${figure(time)}</text>`
    }),
  ])
  const height = TOP + groups.length * step
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="720" height="${height}" font-family="sans-serif" font-size="13" fill="#1f2328">`,
    `<rect width="720" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="18">Microseconds of CPU a frame at 200x50. Shorter is better; each workload has its own scale.</text>`,
    ...legend,
    ...bars,
    '</svg>\n',
  ].join('\n')
}
