import * as E from 'fp-ts/lib/Either.js'
import type { Capabilities } from '../Capabilities.js'
import * as C from '../Curses.js'
import * as Display from '../Display.js'
import * as Frame from '../Frame.js'
import { capabilitiesOf, runProgram } from '../node.js'
import * as Script from '../Script.js'
import { type Command, parse, print, Refusal } from './command.js'
import { batched } from './output.js'
import { ScriptRecording } from './record.js'
import { nameOf, scriptsOf } from './scriptFile.js'

const printAll = async (texts: Iterable<string>): Promise<void> => {
  for (const piece of batched(texts)) await print(piece)
}

function* snapshotJson({ cursor, cells }: Script.Snapshot): Generator<string> {
  yield `{"cursor":${JSON.stringify(cursor)},"cells":[`
  for (const [y, row] of cells.entries()) yield (y === 0 ? '' : ',') + JSON.stringify(row)
  yield ']}'
}

/** Row by row: the answer for a large pad is longer than a string can be. */
function* answerJson({ windows, screen, ...rest }: Script.Answer): Generator<string> {
  yield `${JSON.stringify(rest).slice(0, -1)},"windows":{`
  for (const [index, [name, snapshot]] of Object.entries(windows).entries()) {
    yield `${index === 0 ? '' : ','}${JSON.stringify(name)}:`
    yield* snapshotJson(snapshot)
  }
  yield '},"screen":'
  yield* snapshotJson(screen)
  yield '}\n'
}

function* ansi(capabilities: Capabilities, { program, screen }: Script.Compiled): Generator<string> {
  const render = Display.render(capabilities)
  let display = Display.fullScreen
  for (const frame of C.frames(program)(screen)) {
    const output = render(frame)(display)
    display = output.display
    yield output.text
  }
}

/** Inline, so that the last screen stays above the prompt. */
const play = async ({ program, screen }: Script.Compiled): Promise<void> => {
  const result = await runProgram(program, { screen, inline: true })()
  if (E.isLeft(result)) throw new Error(result.left.message)
  const { rows, cols } = Frame.size(C.lastFrame(screen))
  const { isTTY, columns } = process.stdout
  if (isTTY && columns > 0 && cols > columns)
    console.error(`screen-algebra: the script is ${rows}x${cols}, and the terminal shows its first ${columns} columns`)
}

export const command: Command = async (args) => {
  const {
    flags,
    operands: [file],
  } = parse(args, ['FILE'], { json: { type: 'boolean' }, ansi: { type: 'boolean' }, record: { type: 'string' } })
  if (flags.json && flags.ansi) throw new Refusal('--json and --ansi cannot be used together')
  const recording = flags.record === undefined ? undefined : new ScriptRecording(file, flags.record)
  try {
    for await (const { line, script } of scriptsOf(file)) {
      const orRefuse = <A>(result: E.Either<Script.ScriptError, A>): A => {
        if (E.isLeft(result)) throw new Refusal(`${nameOf(file)}: line ${line}: ${result.left.message}`)
        return result.right
      }
      await recording?.add(script, orRefuse(Script.compile(script)))
      if (flags.json) await printAll(answerJson(orRefuse(Script.run(script))))
      else if (flags.ansi)
        await printAll(
          ansi(
            { ...capabilitiesOf(process.env), bareLineFeed: !process.stdout.isTTY },
            orRefuse(Script.compile(script)),
          ),
        )
      else await play(orRefuse(Script.compile(script)))
    }
  } finally {
    recording?.close()
  }
  return 0
}
