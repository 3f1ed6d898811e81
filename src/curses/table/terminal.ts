import * as E from 'fp-ts/lib/Either.js'
import { notBetween } from '../../cell/fault.js'
import type { Visibility } from '../../frame/frame.js'
import { set_tabsize } from '../../window/cursor.js'
import { windowOf } from '../../window/transition.js'
import { empty } from '../../window/window.js'
import { done, giving, refused } from '../action.js'
import * as Panes from '../panes.js'
import { signal, withSettings } from '../screen.js'
import { onScreen, type Signature } from '../signature.js'
import { adjust } from '../sync.js'

const visibilities: ReadonlyArray<Visibility> = ['hidden', 'normal', 'strong']

export const terminal: ReadonlyArray<Signature> = [
  onScreen('set_tabsize', {
    params: ['size: int'],
    doc: 'Sets the distance between tab stops, in every window.',
    act: (tabSize) => (screen) => {
      const change = set_tabsize(tabSize)
      const tried = change(empty)
      if (E.isLeft(tried)) return refused(screen, tried.left)
      return done(
        Panes.all(screen).reduce(
          (current, { place }) => adjust(current, place.win, (window) => windowOf(change(window))),
          withSettings(screen, { tabSize }),
        ),
      )
    },
  }),
  onScreen('curs_set', {
    params: ['visibility: int'],
    returns: 'int',
    doc: 'From the next frame on, hides the cursor (0), shows it (1) or shows it strongly (2). Gives the last setting.',
    act: (level) => (screen) => {
      const visibility = visibilities[level]
      return visibility
        ? giving(withSettings(screen, { visibility }), visibilities.indexOf(screen.settings.visibility))
        : refused(screen, notBetween("the cursor's visibility", 0, 2, level))
    },
  }),
  onScreen('beep', {
    doc: 'Rings the bell with the next frame.',
    act: () => (screen) => done(signal(screen, 'bells')),
  }),
  onScreen('flash', {
    doc: 'As `beep`: a flash needs a pause, which a frame cannot hold.',
    act: () => (screen) => done(signal(screen, 'bells')),
  }),
].flat()
