// Windows is simulated: the platform's name, an environment with no TERM, and the bytes that libuv makes of its keys.
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { expectRestored } from '../interpreter/support.js'
import { bundled, onPty } from './pty.js'

const preload = `data:text/javascript,Object.defineProperty(process,%22platform%22,{value:%22win32%22})`
const fixture = `env -u TERM NODE_OPTIONS='--import ${preload}' ${bundled(join(import.meta.dirname, 'fixture.ts'))}`

const started = async () => {
  const session = onPty(
    `old=$(stty -g); LANG=C ${fixture} probe; echo "status $? $(stty -g | grep -c "$old")"; read rest`,
  )
  await session.shows('│ready 10x60')
  return session
}

test('a console gets a screen, keys and new sizes', async () => {
  const session = await started()
  expect(session.terminal.buffer.active.type).toBe('alternate')
  const keys = {
    '\x1b[[A': 'F1',
    '\x1b[1~': 'Home',
    '\b': 'Backspace',
    '\x1b\x1b[A': 'Alt+Up',
    '\x1b[3;5~': 'Ctrl+Delete',
  }
  for (const [bytes, chord] of Object.entries(keys)) {
    session.pty.write(bytes)
    await session.shows(`key ${chord} `)
  }
  session.resize(5, 30)
  await session.shows('5x30')
  session.pty.write('\x1aa')
  await session.shows('key a')
})

test.each([
  ['quitting', 'q', 0],
  ['Ctrl-C', '\x03', 130],
  ['process.exit', 'x', 7],
  ['Ctrl+Break', 'b', 149],
])('a console is restored after %s', async (_, key, status) => {
  const session = await started()
  session.pty.write(key)
  await session.shows(`status ${status} 1`)
  expectRestored(session.terminal, session.written())
})
