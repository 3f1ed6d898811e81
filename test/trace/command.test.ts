import { spawnSync } from 'node:child_process'
import { chmodSync, existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import * as Frame from 'screen-algebra/Frame'
import * as History from 'screen-algebra/History'
import { expect, test } from 'vitest'
import { until } from '../node/pty.js'
import { frameAt } from '../support/histories.js'
import { workplace } from './support.js'

const { command, compile, env, file, open, terminal } = workplace()

/** Its body begins on line 10. */
const program = (body: string, before = '') => `#define _GNU_SOURCE
#include <curses.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>
${before}
int main(void) {
setlocale(LC_ALL, "");
${body}
}`

const sh = (script: string) => {
  const { status, stdout, stderr } = spawnSync('bash', ['--norc', '-c', `cli() { ${command} "$@"; }; ${script}`], {
    cwd: file('.'),
    encoding: 'utf8',
    env: { ...env, PATH: process.env['PATH'], TERM: 'xterm-256color', LINES: '6', COLUMNS: '40' },
  })
  return { status, stdout, stderr }
}

const textAt = async (number?: number) => Frame.toText(frameAt((await open()).history, number)).trimEnd()

test("finds the example's bug: the line that drew over the border, and the one that had drawn that", () => {
  compile('meter', readFileSync(join(import.meta.dirname, '../../examples/meter.c'), 'utf8'))
  expect(sh('cli trace -o out -- ./meter > /dev/null').stderr).toBe(
    "screen-algebra: 11 frames in out\nNo call returned ERR.\nOur screen never differed from ncurses's.\n",
  )
  expect(sh('cli blame out 3 33 --all').stdout).toBe(
    "frame 10: waddch(w1, '#'); draw_bar, meter.c:9\nframe 0: wborder(w1, 0, 0, 0, 0, 0, 0, 0, 0); main, meter.c:21\n",
  )
  expect(sh('cli blame out 2 4').stdout).toBe('frame 10: mvwprintw(w1, 1, 1, "Copying: 100%"); main, meter.c:23\n')
  expect([statSync(file('out')).mode & 0o777, statSync(file('my cache/screen-algebra')).mode & 0o777]).toEqual([
    0o600, 0o700,
  ])
})

test('has real times, sums up the failures by site, and writes a script that ends on the same screen', async () => {
  compile(
    'errs',
    program(`initscr();
for (int n = 0; n < 3; n++) move(50, 0);
waddstr(NULL, "x");
addstr(NULL); init_pair(1, 2, 3);
for (const char *at = "é字"; *at; at++) addch((unsigned char)*at);
char unended[2] = {'o', 'k'}; addnstr(unended, 2);
refresh(); napms(200); mvinch(1, 1); printw("%s", "\\"\\\\"); refresh(); endwin(); return 7;`),
  )
  const { status, stderr } = sh('cli trace -o out --script calls -- ./errs --help > /dev/null')
  expect(status).toBe(7)
  expect(stderr).toContain(
    '6 calls returned ERR:\n  wmove; main, errs.c:11: 3 times\n      (50, 0) is outside the 6x40 window',
  )
  expect(stderr).toMatch(/null pointer[^]*start_color has not been called[^]*never differed/)
  expect(await textAt()).toBe('é字ok\n "\\')
  const [first, second] = History.moments((await open()).history)
  expect((second?.time ?? 0) - (first?.time ?? 0)).toBeGreaterThanOrEqual(199)
  expect(sh('cli run calls').stdout.trimEnd()).toBe('é字ok\n "\\')
})

test("says where our screen differed, and records ncurses's", async () => {
  compile('differs', program('initscr(); TABSIZE = 3; addstr("a\\tb"); refresh(); endwin();'))
  expect(sh('cli trace -o out -- ./differs > /dev/null').stderr).toContain(
    'In frame 0 at (0, 3), ncurses has "b" plain and we had " " plain.',
  )
  expect(await textAt()).toBe('a  b')
})

test('follows the narrow library, ripped lines, soft keys, curscr, threads and a second program', async () => {
  compile(
    'odd',
    program(
      `ripoffline(1, rip); slk_init(0); initscr(); slk_set(1, "Help", 0); slk_noutrefresh();
WINDOW *rest = newwin(0, 0, 1, 0); mvwaddstr(rest, getmaxy(rest) - 1, 0, "last");
addstr("first"); refresh(); wrefresh(rest);
WINDOW *saved = dupwin(curscr); wrefresh(curscr);
pthread_t threads[2];
for (int n = 0; n < 2; n++) pthread_create(&threads[n], NULL, count, newwin(1, 9, 1, 9 * n));
for (int n = 0; n < 2; n++) pthread_join(threads[n], NULL);
copywin(saved, stdscr, 0, 0, 0, 9, 0, 13, 0); refresh(); endwin();`,
      `#include <pthread.h>
static int rip(WINDOW *line, int cols) { waddstr(line, "title"); return wnoutrefresh(line); }
static void *count(void *window) { for (int n = 0; n < 500; n++) mvwprintw(window, 0, 0, "%d", 499); wnoutrefresh(window); return NULL; }`,
    ),
    '-lncurses -pthread',
  )
  const { stderr } = sh(`cli trace -o out -- sh -c './odd; ./odd' > /dev/null`)
  expect(stderr).toContain('8 frames')
  expect(stderr).toContain('no debug information')
  expect(await textAt()).toBe('title\nfirst    title\n499      499\n\nlast\nHelp')
  expect(sh('cli blame out 1 0').stdout).toMatch(/^frame 4: waddnstr\(stdscr, "first", -1\); main, odd\+0x\w+\n$/)
})

test.for([
  ['raise(SIGKILL)', 137],
  ['*(volatile int *)0 = 0', 139],
  ['_exit(3)', 3],
] as const)('%s leaves every frame, and its status', async ([ending, status]) => {
  compile(
    'dies',
    program(`initscr(); for (int n = 0; n < 300; n++) { mvprintw(0, 0, "%d", n); refresh(); } ${ending};`),
  )
  expect(sh('ulimit -c 0; cli trace -o out -- ./dies > /dev/null; echo $?').stdout).toBe(`${status}\n`)
  expect([await textAt(), (await open()).warning]).toEqual(['299', undefined])
})

test('after a crash in raw mode, the summary starts each line at the left, and names the signal', async () => {
  compile('dies', program('initscr(); raw(); nonl(); addstr("ab"); refresh(); raise(SIGKILL);'))
  const session = terminal('cli trace -o out -- ./dies')
  await session.shows('ended by SIGKILL')
  expect(session.text()).toMatch(/^screen-algebra: 1 frame.*\nNo call returned ERR/m)
})

const interactive = program(
  `signal(SIGINT, note); signal(SIGUSR1, note); initscr(); cbreak(); noecho(); keypad(stdscr, TRUE); timeout(50);
for (int key = 0; key != 'q'; key = getch()) {
  erase(); box(stdscr, 0, 0); mvprintw(1, 1, "%dx%d, %d signals, parent %d.", LINES, COLS, signals, getppid());
}
endwin();`,
  'static volatile int signals; static void note(int number) { signals++; }',
)

test('the program gets each signal once, is resized, stops and goes on, and its keys are not stored', async () => {
  compile('live', interactive)
  const session = terminal('exec bash --norc -i', { rows: 10, cols: 60 })
  session.pty.write(`${command} trace -o out --script calls -- ./live\r`)
  await session.shows('10x60, 0 signals')
  const tracer = Number(/parent (\d+)\./.exec(session.text())?.[1])
  session.pty.write('§hunter2\x03')
  await session.shows('1 signals')
  process.kill(tracer, 'SIGINT')
  await session.shows('2 signals')
  process.kill(tracer, 'SIGUSR1')
  await session.shows('3 signals')
  session.resize(12, 70)
  await session.shows('12x70, 3 signals')
  session.pty.write('\x1a')
  await session.shows('Stopped')
  expect(session.terminal.buffer.active.type).toBe('normal')
  session.pty.write('fg\r')
  await session.shows('12x70, 3 signals')
  session.pty.write('q')
  await session.shows('never differed')
  expect(Frame.size(frameAt((await open()).history))).toEqual({ rows: 12, cols: 70 })
  expect(readFileSync(file('out'), 'utf8') + readFileSync(file('calls'), 'utf8')).not.toMatch(/§|hunter/)
})

test('a kill of the command ends the program, and the recording is whole', async () => {
  compile('live', interactive)
  const session = terminal('cli trace -o out -- ./live; echo "status $?"')
  await session.shows('0 signals')
  process.kill(Number(/parent (\d+)\./.exec(session.text())?.[1]), 'SIGTERM')
  await until(() => expect(session.text()).toMatch(/never differed[^]*status 1\b/))
  expect((await open()).warning).toBeUndefined()
})

test("other descriptors and standard input are the program's, and one that never starts curses costs no recording", () => {
  writeFileSync(file('out'), 'kept')
  const { status, stderr } = sh(`echo hi | cli trace -o out -- sh -c 'cat >&3' 3> third`)
  expect([status, readFileSync(file('third'), 'utf8'), readFileSync(file('out'), 'utf8')]).toEqual([2, 'hi\n', 'kept'])
  expect(stderr).toContain('sh never started curses')
})

test('what cannot be traced is refused before it runs', () => {
  const source = '#include <stdio.h>\nint main(void) { return !fopen("ran", "w"); }'
  compile('static', source, '-static')
  compile('setgid', source, '-g')
  compile('plain', source, '-g')
  chmodSync(file('setgid'), 0o2755)
  for (const [script, message] of [
    ['cli trace -o out -- ./static', 'statically linked'],
    ['cli trace -o out -- ./setgid', 'is setgid'],
    ['cli trace -o out -- no-such-program', 'no command'],
    ['cli trace -o out -- plain', 'write ./plain'],
    ['cli trace -o out -- ./missing', 'there is no file'],
    ['cli trace -o out -- ./', 'is a folder'],
    ['touch text; cli trace -o out -- ./text', 'chmod +x'],
    ['cli trace -o nowhere/out -- ./plain', 'cannot write nowhere/out'],
    ['cli trace -o out --script out -- ./plain', 'the same file'],
    ['cli trace -- ./plain', '-o OUT is missing'],
    ['cli trace -o out', 'COMMAND is missing'],
    ['CC=no-such-cc cli trace -o out -- ./plain', 'no C compiler'],
  ] as const)
    expect(sh(script), script).toMatchObject({ status: 2, stderr: expect.stringContaining(message) as string })
  expect(existsSync(file('ran'))).toBe(false)
})
