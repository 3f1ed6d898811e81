import { appendFileSync, closeSync, openSync, readSync } from 'node:fs'
import { join } from 'node:path'
import type { Call } from '../../Script.js'

const PIECE = 2 ** 16

function* piecesOf(path: string): Generator<string> {
  const descriptor = openSync(path, 'r')
  const [bytes, decoder] = [Buffer.alloc(PIECE), new TextDecoder()]
  try {
    for (let length; (length = readSync(descriptor, bytes)) > 0;)
      yield decoder.decode(bytes.subarray(0, length), { stream: true })
  } finally {
    closeSync(descriptor)
  }
}

/** The script of one screen. It waits in a file, since it may be long, and another screen's may grow beside it. */
export class ScriptDraft {
  private readonly path: string
  private unwritten: string
  private separator = ''

  constructor(folder: string, number: number, rows: number, cols: number) {
    this.path = join(folder, `script-${number}`)
    this.unwritten = `{"version":1,"rows":${rows},"cols":${cols},"calls":[`
  }

  add(call: Call): void {
    this.unwritten += `${this.separator}\n${JSON.stringify(call)}`
    this.separator = ','
    if (this.unwritten.length > PIECE) this.flush()
  }

  private flush(): void {
    appendFileSync(this.path, this.unwritten)
    this.unwritten = ''
  }

  *texts(): Generator<string> {
    this.flush()
    yield* piecesOf(this.path)
    yield '\n]}\n'
  }
}
