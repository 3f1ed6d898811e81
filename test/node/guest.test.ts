import { spawnSync } from 'node:child_process'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { bundled, onPty, until } from './pty.js'

const fixture = bundled(join(import.meta.dirname, 'guest.ts'))

const expectLines = (session: ReturnType<typeof onPty>, ...lines: ReadonlyArray<string>) =>
  until(() => expect(session.text().replace(/ +$/gm, '').trimEnd()).toBe(lines.join('\n')))

describe('what the process writes meanwhile', () => {
  test('goes above an inline app a line at a time, and an unfinished line follows it', async () => {
    const session = onPty(`${fixture} noisy; read rest`)
    await expectLines(session, 'log', 'error', 'two parts', '>')
    expect(session.written()).toContain('\x1b]52;c;aGk=\x07')
    session.pty.write('a\r')
    await expectLines(session, 'log', 'error', 'two parts', '> a', 'unfinished')
  })

  test('is all there, though the process exits while the terminal is behind', async () => {
    const session = onPty(`${fixture} flood exit; echo over; read rest`)
    await session.shows('over')
    expect(session.written().match(/line \d+\r/g)).toEqual(Array.from({ length: 3000 }, (_, n) => `line ${n}\r`))
  })

  test('follows a full-screen app, even if the process exits', async () => {
    const session = onPty(`${fixture} noisy whole; read rest`)
    await expectLines(session, '>')
    session.pty.write('!')
    await expectLines(session, 'log', 'error', 'two parts', 'unfinished')
  })
})

describe('keys', () => {
  test('that were typed before the app started end in Enter', async () => {
    const session = onPty(`stty -echo; echo go; read -r line; ${fixture} ask; read rest`)
    await session.shows('go')
    session.pty.write('\rann\r')
    await expectLines(session, 'go', '> ann', '"ann"')
  })

  test.each(['', 'echo data |'])('after the last stay for the shell: %s', async (pipe) => {
    const session = onPty(`${pipe} ${fixture} ask; read -rsn2 rest; echo "shell $rest"; read rest`)
    await session.shows('>')
    session.pty.write('a\n')
    await session.shows('> aCtrl+j')
    session.pty.write('\rls')
    await session.shows('shell ls')
  })

  test.each(['', 'mouse'])('reach a listener of standard input afterwards: %s', async (mode) => {
    const session = onPty(`stty -echo; ${fixture} listen ${mode}; read rest`)
    await session.shows('>')
    session.pty.write('a')
    await session.shows('> a')
    session.pty.write('\rearly')
    await session.shows('heard early')
    session.pty.write('late\r')
    await session.shows('heard late')
  })

  test('that follow a paste stay for the shell', async () => {
    const session = onPty(`${fixture} ask; read -rsn2 rest; echo "shell $rest"; read rest`)
    await session.shows('>')
    session.pty.write('a')
    await session.shows('> a')
    session.pty.write('\x1b[200~pasted text\x1b[201~\rls')
    await session.shows('shell ls')
  })

  test('reach both the app and a listener that is added meanwhile', async () => {
    const session = onPty(`was=$(stty -g); ${fixture} late; [ "$was" = "$(stty -g)" ] && echo over; read rest`)
    await session.shows('listening')
    session.pty.write('a')
    await expectLines(session, 'listening', 'heard a', '> a')
    session.pty.write('\r')
    await session.shows('over')
  })

  test('are not invented by replies that the process was too busy to read', async () => {
    const session = onPty(`${fixture} blocked; echo over; read -r rest; printf 'shell [%q]' "$rest"; read rest`)
    await session.shows('over')
    session.pty.write('ls\r')
    await session.shows('shell [ls]')
  })

  test('are read without leaking a descriptor', async () => {
    const session = onPty(`${fixture} descriptors; read rest`)
    await session.shows('0 more')
  })
})

describe('an interactive app', () => {
  test.each(['', '2>/dev/null </dev/null'])('draws on the terminal while its output is captured: %s', async (rest) => {
    const session = onPty(`x=$(${fixture} ask ${rest}); echo "x is $x"; read rest`)
    await session.shows('>')
    session.pty.write('abcdefg')
    await session.shows('abcdefg')
    session.resize(10, 6)
    await expectLines(session, '> abcd')
    session.resize(10, 60)
    await expectLines(session, '> abcdefg')
    session.pty.write('\r')
    await expectLines(session, '> abcdefg', 'x is "abcdefg"')
  })

  test('fails where there is no terminal', () => {
    const { status, stdout, stderr } = spawnSync('setsid', ['-w', 'sh', '-c', `echo y | ${fixture} ask`])
    expect([status, String(stdout)]).toEqual([1, 'undefined\n'])
    expect(String(stderr)).toContain('no terminal')
  })

  test('fails in the log of a build', async () =>
    onPty(`${fixture} ask; read rest`, { env: { TERM: 'dumb', CI: 'true' } }).shows('no terminal'))
})

test('the log of a build gets only the last frame', async () => {
  const session = onPty(`${fixture} spinner; echo over; read rest`, { env: { TERM: 'dumb', CI: 'true' } })
  await expectLines(session, 'tick 30', 'over')
})

test.each([
  ['1', '\x1b[31mtick 30\x1b[m\n'],
  ['0', 'tick 30\n'],
])('FORCE_COLOR=%s decides whether a pipe gets colour', (level, text) =>
  expect(String(spawnSync('sh', ['-c', `FORCE_COLOR=${level} ${fixture} spinner`]).stdout)).toBe(text),
)
