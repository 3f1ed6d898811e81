import fc from 'fast-check'
import * as E from 'fp-ts/lib/Either.js'
import { check, library, optionalLaws } from 'screen-algebra/laws'
import type { Call } from 'screen-algebra/Script'
import { expect, test } from 'vitest'
import { NOTHING, rewriting } from './faults.js'

const settings = { runs: 48, seed: fc.readConfigureGlobal().seed ?? 1 }

const swapping = (name: string, change: (args: ReadonlyArray<never>) => ReadonlyArray<Call>) =>
  rewriting(([called, ...args]) => (called === name ? change(args as unknown as ReadonlyArray<never>) : undefined))

const renaming = (name: string, other: string) => swapping(name, (args) => [[other, ...args]])

/** A fault for each law. In the laws of panels, a window has its panel's name. */
const faults = {
  'colours: -1 must be asked for': renaming('start_color', 'use_default_colors'),
  'colours: pair 0 is fixed': swapping('init_pair', ([pair = 0, ...colors]) => [['init_pair', pair || 1, ...colors]]),
  'colours: amounts from 0 to 1000': swapping('init_color', (args) => [
    ['init_color', ...args.map((n) => Math.min(n, 1000))],
  ]),
  'colours: cells keep their pairs': swapping('assume_default_colors', () => [['bkgd', 'COLOR_PAIR(1)']]),
  'printw: addstr of what printf writes': swapping('mvprintw', (args) => [['mvaddstr', ...args.slice(0, 3)]]),
  'panels: the newest is on top': swapping('new_panel', (args) => [
    ['new_panel', ...args],
    ['bottom_panel', ...args.slice(1)],
  ]),
  'panels: to the top': renaming('show_panel', 'bottom_panel'),
  'panels: to the bottom': renaming('bottom_panel', 'hide_panel'),
  'panels: what was covered comes back': swapping('hide_panel', (args) => [
    ['hide_panel', ...args],
    ['untouchwin', 'stdscr'],
  ]),
  'panels: a move leaves no trace': renaming('move_panel', 'mvwin'),
  'panels: another window at the same depth': swapping('replace_panel', (args) => [
    ['del_panel', ...args.slice(0, 1)],
    ['new_panel', ...args],
  ]),
  'panels: a change stays under those above': swapping('wmove', (args) => [
    ['wmove', ...args],
    ['wnoutrefresh', ...args.slice(0, 1)],
  ]),
  'panels: the ends of the stack': renaming('panel_above', 'panel_below'),
  'panels: panel_hidden': swapping('show_panel', () => [NOTHING]),
  "wenclose: the window's cells": swapping('wenclose', ([, y = 0, x = 0]) => [['wenclose', 'w', y, x - 1]]),
}

test.for(optionalLaws)('$name holds, and breaks on a fault', async (law) => {
  expect(await check(library, settings)(law)()).toEqual(E.right({ ok: true }))
  const faulty = faults[law.name as keyof typeof faults]
  expect(await check(faulty, settings)(law)()).toMatchObject(E.right({ ok: false }))
})
