import { basename, extname } from 'node:path'
import * as Frame from '../Frame.js'
import * as History from '../History.js'
import { type Command, nameOf, parse, Refusal } from './command.js'
import { checkDistinct, printAll, save } from './output.js'
import { withProgress } from './progress.js'
import { open, type Opened } from './recordingFile.js'

type View = (opened: Opened, title: string) => readonly [pieces: Iterable<string>, frames: number]

const views: ReadonlyMap<string, View> = new Map<string, View>([
  ['html', ({ history }, title) => [History.toHtml(history, title), History.size(history)]],
  ['cast', ({ history }) => [History.toCast(History.branch(history)), History.size(History.branch(history))]],
  ['svg', ({ moment }) => [[Frame.toSvg(moment.frame)], 1]],
  ['text', ({ moment }) => [[Frame.toText(moment.frame)], 1]],
])

const formatOf = (path: string): string => extname(path).slice(1).toLowerCase().replace(/^txt$/, 'text')

/** A view has a piece for each frame, and a head. It has fewer only if frames could no longer be read. */
function* counted(pieces: Iterable<string>, frames: number, report: (fraction: number) => void): Generator<string> {
  let count = 0
  for (const piece of pieces) {
    report(Math.min(1, count++ / frames))
    yield piece
  }
  if (count < frames) throw new Refusal('the recording changed while it was being read')
}

export const command: Command = async (args) => {
  const {
    flags: { format, frame, output = '-' },
    operands: [file],
  } = parse(args, ['FILE'], {
    format: { type: 'string' },
    frame: { type: 'string' },
    output: { type: 'string', short: 'o' },
  })
  const view = views.get(format ?? formatOf(output))
  if (!view)
    throw new Refusal(`--format must be html, cast, svg or text${format === undefined ? '' : `, not '${format}'`}`)
  if (output !== '-') checkDistinct(file, output)
  const [pieces, frames] = view(await open(file, frame), basename(nameOf(file)))
  await withProgress('Exporting', (report) => {
    if (output !== '-') return save(output, counted(pieces, frames, report))
    // A bar would be mixed up with what goes to the same terminal.
    return printAll(counted(pieces, frames, process.stdout.isTTY ? () => undefined : report))
  })
  return 0
}
