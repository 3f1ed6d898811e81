import { PassThrough } from 'node:stream'
import * as E from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { runPrompt } from 'screen-algebra/node'
import * as Prompt from 'screen-algebra/Prompt'
import { drive } from 'screen-algebra/testing'
import { expect, expectTypeOf, test } from 'vitest'
import { setup } from '../../examples/setup.js'
import { remote } from '../interpreter/support.js'

const answered = <A>(prompt: Prompt.Prompt<A>, keys: string) =>
  drive(Prompt.toApp(prompt)).type(keys).model.model.result

test('a flow leaves a transcript, and takes keys that were typed ahead', async () => {
  const { streams, history } = remote({ cols: 50 })
  streams.input.write('\rapp\rjava\r \x1b[B\x1b[B \rn\rnext')
  expect(await runPrompt(setup, streams)()).toEqual(
    E.right({ name: 'app', language: 'JavaScript', tools: ['eslint', 'vitest'], git: false }),
  )
  expect(history()).toEqual([
    '✓ Project name? app',
    '✓ Language? JavaScript',
    '✓ Tools? eslint, vitest',
    '✓ Make app a git repository? no',
    '✓ Pretending to create app',
  ])
  expect(String(streams.input.read())).toBe('next')
})

test('choices give their own types and values', () => {
  const size = Prompt.select('?', ['s', { label: 'large', value: 9 }], { initial: 9 })
  expectTypeOf(size).toEqualTypeOf<Prompt.Prompt<'s' | 9>>()
  expect(answered(size, '\n')).toEqual(E.right(9))
})

test('no answer is made up', () => {
  expect(answered(Prompt.select('?', ['a', 'b']), 'z\n')).toBeUndefined()
  expect(answered(Prompt.select('?', []), '\n')).toMatchObject(E.left({ message: 'there are no choices for "?"' }))
  expect(answered(Prompt.text('?', { placeholder: 'x' }), '\n')).toEqual(E.right(''))
  expect(
    answered(Prompt.multiselect('?', ['a'], { validate: ({ length }) => (length ? undefined : 'one') }), '\n'),
  ).toBeUndefined()
  expect(
    answered(
      pipe(
        Prompt.confirm('1'),
        Prompt.tap(() => Prompt.confirm('2')),
      ),
      'yes\n',
    ),
  ).toBeUndefined()
})

test('a password reaches no recording, even when typed during a task or passed through one', async () => {
  const { streams, shows, writes } = remote({ cols: 40 })
  let file = ''
  let go = (): void => undefined
  const flow = pipe(
    Prompt.task('wait', () => new Promise<void>((resolve) => (go = resolve))),
    Prompt.flatMap(() => Prompt.password('Password?')),
    Prompt.flatMap((secret) => Prompt.task('log in', () => Promise.resolve(secret))),
  )
  const running = runPrompt(flow, {
    ...streams,
    record: { to: { write: (line) => void (file += line) }, messages: true },
  })()
  await shows('wait')
  streams.input.write('жж\x1b[200~ЖЖ\x1b[201~')
  go()
  await shows('••••')
  streams.input.write('ю\r')
  expect(await running).toEqual(E.right('жжЖЖю'))
  expect(file).toContain('Paste')
  expect(file + writes.join('')).not.toMatch(/[жЖю]/)
})

test.each(['\x03', '\x1b'])('%j interrupts', async (key) => {
  const { streams, history } = remote()
  streams.input.write(`a${key}`)
  expect(await runPrompt(Prompt.text('Name?'), streams)()).toMatchObject(E.left({ _tag: 'Interrupted' }))
  expect(history()).toEqual(['✗ Name?'])
})

test('with nobody to ask, tasks run and the first question fails', async () => {
  const output = new PassThrough({ encoding: 'utf8' })
  const work = Prompt.task('work', () => Promise.resolve(1))
  expect(await runPrompt(work, { output })()).toEqual(E.right(1))
  const asking = Prompt.flatMap(() => Prompt.confirm('Go?', { initial: true }))(work)
  expect(await runPrompt(asking, { output })()).toMatchObject(E.left({ _tag: 'NoInput' }))
  expect(output.read()).toBe('✓ work\n✓ work\n')
})

test('a task that rejects is marked, and is a crash', async () => {
  const { streams, history } = remote()
  const result = await runPrompt(
    Prompt.task('work', () => Promise.reject(new Error('no'))),
    streams,
  )()
  expect([result, history()]).toMatchObject([E.left({ _tag: 'Crashed', message: 'no' }), ['✗ work']])
})

test('it is stack-safe', () => {
  const deep = Array.from({ length: 100_000 }).reduce<Prompt.Prompt<number>>(
    (prompt) => Prompt.map((n: number) => n + 1)(prompt),
    Prompt.map(Number)(Prompt.text('?')),
  )
  expect(answered(deep, '1\n')).toEqual(E.right(100_001))
})

test('the answer to a long question goes under it, and branches may differ in type', () => {
  const flow = pipe(
    Prompt.of(true),
    Prompt.flatMap((isNamed) => (isNamed ? Prompt.text('What is the name of the service?') : Prompt.confirm('Sure?'))),
  )
  expectTypeOf(flow).toEqualTypeOf<Prompt.Prompt<string | boolean>>()
  const { lines } = drive(Prompt.toApp(flow), { rows: 9, cols: 30 }).type('my-long-service-name')
  expect(lines.map((line) => line.trimEnd())).toEqual([
    '? What is the name of the',
    'service?',
    '  my-long-service-name',
  ])
})
