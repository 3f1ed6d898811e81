import * as Text from '../../Text.js'
import * as Ui from '../../Ui.js'
import type * as Widget from '../../Widget.js'

// Everything here is made up from its index, so that a million rows take no memory.

const noise = (seed: number): number => {
  const wave = Math.sin(seed * 12.9898) * 43_758.5453
  return wave - Math.floor(wave)
}

const pick = (words: string, seed: number): string => {
  const all = words.split(' ')
  return all[Math.floor(noise(seed) * all.length)] ?? ''
}

export interface Job {
  readonly id: number
  readonly name: string
  readonly city: string
  readonly seconds: number
  readonly hasPassed: boolean
}

const jobAt = (index: number): Job => ({
  id: index + 1,
  name: `${pick('build test lint deploy backup index', index + 0.1)}-${pick('api web docs shop mail search', index + 0.2)}`,
  city: pick('Zürich 東京 Lagos 서울 Bogotá Oslo 上海 Kraków', index + 0.3),
  seconds: Math.round(600 * noise(index + 0.4) ** 2),
  hasPassed: noise(index + 0.5) > 0.2,
})

export const jobs: Widget.Rows<Job> = { length: 1_000_000, at: jobAt }

export const resultOf = ({ hasPassed }: Job): Text.Text =>
  hasPassed ? Text.styled(Ui.theme.success)('✓ passed') : Text.styled(Ui.theme.error)('✗ failed')

export const log = (length: number): Widget.Rows<Text.Text> => ({
  length,
  at: (index) => {
    const job = jobAt(index)
    return Text.concat(Text.styled(Ui.theme.muted)(String(job.id).padStart(4)), ' ', resultOf(job), ` ${job.name}`)
  },
})

export const load = (length: number): Widget.Rows<number> => ({
  length,
  at: (index) => 5 + 3 * Math.sin(index / 5) + 2 * noise(index),
})

/** A node is its dotted number. Each has ten children, without end. */
export const branches = (node: string): ReadonlyArray<string> =>
  Array.from({ length: 10 }, (_, index) => `${node}${node && '.'}${index + 1}`)

export const notes = [
  'Edit me. The keys are readline’s, and Ctrl+_ undoes.',
  '',
  'The caret moves by grapheme: cafe\u0301, 漢字, 🌍. Long lines wrap between words, and a click puts the caret where you point.',
].join('\n')
