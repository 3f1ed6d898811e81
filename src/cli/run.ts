import * as E from 'fp-ts/lib/Either.js'
import * as C from '../Curses.js'
import * as Display from '../Display.js'
import * as Frame from '../Frame.js'
import { capabilitiesOf, runProgram } from '../node.js'
import * as Script from '../Script.js'
import { type Command, nameOf, parse, Refusal, warn } from './command.js'
import { answerJson } from './json.js'
import { printAll } from './output.js'
import { scriptsOf } from './scriptFile.js'
import { ScriptRecording } from './scriptRecording.js'

function* ansi({ program, screen }: Script.Compiled): Generator<string> {
  const render = Display.render({ ...capabilitiesOf(process.env), bareLineFeed: !process.stdout.isTTY })
  let display = Display.fullScreen
  for (const frame of C.frames(program)(screen)) {
    const output = render(frame)(display)
    display = output.display
    yield output.text
  }
}

/** Inline, so that the last screen stays above the prompt. */
const play = async ({ program, screen }: Script.Compiled): Promise<void> => {
  // A pipe gets the `screen` of `--json`, which has what a last `noutrefresh` put there.
  const whole = process.stdout.isTTY ? program : C.sequence(program, C.doupdate())
  const result = await runProgram<unknown>(whole, { screen, inline: true })()
  if (E.isLeft(result)) throw new Error(result.left.message)
  const { rows, cols } = Frame.size(C.lastFrame(screen))
  const { isTTY, columns } = process.stdout
  if (isTTY && columns > 0 && cols > columns)
    warn(`the script is ${rows}x${cols}, and the terminal shows its first ${columns} columns`)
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
      else if (flags.ansi) await printAll(ansi(orRefuse(Script.compile(script))))
      else await play(orRefuse(Script.compile(script)))
    }
  } finally {
    recording?.close()
  }
  return 0
}
