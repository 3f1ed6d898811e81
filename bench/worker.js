// node worker.js CONTENDER WORKLOAD ROWS COLS SHARE
// Each line of input, "write FILE" or "encode FILE", asks for one round and is answered by its CPU time and bytes.
import { closeSync, openSync, writeSync } from 'node:fs'
import { createInterface } from 'node:readline'
import { workload } from './workloads.js'

const [contender, name, ...numbers] = process.argv.slice(2)
const { start } = await import(`./contenders/${contender}.js`)
const data = workload(name, ...numbers.map(Number))
const scratch = Buffer.allocUnsafe(1 << 20)

const drawAll = (draw) => {
  for (const ops of data.frames) draw(ops)
}

const round = async (mode, file) => {
  const fd = openSync(file, 'w')
  let bytes = 0
  let send = mode === 'write' ? (text) => writeSync(fd, text) : (text) => scratch.utf8Write(text)
  const draw = start(data, (text) => void (bytes += text === '' ? 0 : send(text)))
  const started = draw(data.setup)
  await started
  bytes = 0
  const before = process.cpuUsage()
  if (started instanceof Promise) for (const ops of data.frames) await draw(ops)
  else drawAll(draw)
  const { user, system } = process.cpuUsage(before)
  // Peers write again when the process ends.
  send = () => 0
  closeSync(fd)
  return { microseconds: user + system, bytes }
}

for await (const line of createInterface(process.stdin)) {
  const [, mode, file] = /^(\w+) (.*)$/.exec(line)
  console.log(JSON.stringify(await round(mode, file)))
}
process.exit(0)
