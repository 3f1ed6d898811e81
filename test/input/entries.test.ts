import * as O from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'
import { terminfoOf } from '../../src/node/terminfo.js'
import { installed } from '../capabilities/support.js'
import { events, shown } from './support.js'

const meanings: Readonly<Record<string, string>> = {
  kcuu1: 'Up',
  kcud1: 'Down',
  kcub1: 'Left',
  kcuf1: 'Right',
  khome: 'Home',
  kend: 'End',
  kpp: 'PageUp',
  knp: 'PageDown',
  kich1: 'Insert',
  kdch1: 'Delete',
  kbs: 'Backspace',
  kent: 'Enter',
  kDC: 'Shift+Delete',
  kLFT: 'Shift+Left',
  kRIT5: 'Ctrl+Right',
  kUP3: 'Alt+Up',
  ...Object.fromEntries(Array.from({ length: 12 }, (_, index) => [`kf${index + 1}`, `F${index + 1}`])),
}

test.for(['xterm', 'tmux', 'screen', 'rxvt', 'rxvt-unicode', 'linux', 'vt220', 'putty', 'st', 'alacritty', 'vte'])(
  'the keys of %s mean what its terminfo entry says',
  (TERM, context) => {
    installed(context)
    const strings = O.toUndefined(terminfoOf({ TERM }))?.strings ?? []
    const known = [...strings].filter(([name]) => name in meanings)
    expect(known.length).toBeGreaterThan(15)
    expect(known.map(([, sent]) => shown(events(sent)))).toEqual(known.map(([name]) => meanings[name]))
  },
)
