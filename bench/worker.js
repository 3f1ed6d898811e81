// node worker.js CONTENDER WORKLOAD ROWS COLS SHARE
// Each line of input, "write FILE" or "encode FILE", asks for one round. Its CPU time and bytes go to descriptor 3.
import { closeSync, fstatSync, openSync, writeSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { workload } from './workloads.js'

const [contender, name, ...numbers] = process.argv.slice(2)
const { start, stop, writesItself } = await import(`./contenders/${contender}.js`)
const data = workload(name, ...numbers.map(Number))
const scratch = Buffer.allocUnsafe(1 << 20)

const drawAll = (draw) => {
  for (const ops of data.frames) draw(ops)
}

/** A file gets the lowest free descriptor, so this one becomes standard output. */
const redirect = (file) => (closeSync(1), openSync(file, 'w'))

const round = async (mode, file) => {
  const fd = writesItself ? redirect(file) : openSync(file, 'w')
  let bytes = 0
  let send = mode === 'write' ? (text) => writeSync(fd, text) : (text) => scratch.utf8Write(text)
  const draw = await start(data, (text) => void (bytes += text === '' ? 0 : send(text)))
  const started = draw(data.setup)
  await started
  bytes = writesItself ? -fstatSync(fd).size : 0
  const before = process.cpuUsage()
  if (started instanceof Promise) for (const ops of data.frames) await draw(ops)
  else drawAll(draw)
  const { user, system } = process.cpuUsage(before)
  if (writesItself) bytes += fstatSync(fd).size
  // Peers write again when they end.
  send = () => 0
  if (writesItself) redirect('/dev/null')
  else closeSync(fd)
  await stop?.()
  return { microseconds: user + system, bytes }
}

for await (const line of createInterface(process.stdin)) {
  const [, mode, file] = /^(\w+) (.*)$/.exec(line)
  writeSync(3, `${JSON.stringify(await round(mode, file))}\n`)
}
process.exit(0)
