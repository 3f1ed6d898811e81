import { EventEmitter } from 'node:events'
import { PassThrough } from 'node:stream'

/** What a peer takes for a terminal. Writing goes straight to the sink, with none of a Node stream's cost. */
export const fakeOutput = (rows, columns, write) =>
  Object.assign(new EventEmitter(), {
    rows,
    columns,
    isTTY: true,
    writable: true,
    write: (text, ...rest) => {
      write(String(text))
      rest.find((argument) => typeof argument === 'function')?.()
      return true
    },
  })

export const fakeInput = () => Object.assign(new PassThrough(), { isTTY: true, setRawMode() {}, ref() {}, unref() {} })
