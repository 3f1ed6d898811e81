import { quit } from '../app/command.js'
import type { Chord } from '../input/chord.js'
import { key, type Keymap } from '../ui/keymap.js'
import type { Action } from './model.js'
import { afresh, ask, backOut, goToBlame, nudge, panBy, pointAtColumn, search, stepBy, togglePlay } from './update.js'
import { listWriters } from './writers.js'

const actions: Keymap<Action> = [
  key<Action>('q', 'quit', (model) => [model, quit]),
  key(['Left', ','], 'one frame back', stepBy(-1)),
  key(['Right', '.'], 'one frame forward', stepBy(1)),
  key('PageUp', 'ten frames back', stepBy(-10)),
  key('PageDown', 'ten frames forward', stepBy(10)),
  key(['Home', 'g'], 'the first frame', stepBy(-Infinity)),
  key(['End', 'G'], 'the last frame', stepBy(Infinity)),
  key(':', 'go to a frame; so does a number', ask('frame')),
  ...Array.from('0123456789', (digit) => key(digit as Chord, '', ask('frame', digit))),
  key('Space', 'play, pause', togglePlay),
  key('/', 'search', ask('search')),
  key('n', 'the next appearance', search(1)),
  key('N', 'the previous appearance', search(-1)),
  key<Action>('c', 'highlight what changed', (model) => [{ ...model, highlights: !model.highlights }]),
  key(['h', 'Shift+Left'], 'point left; a click points too', nudge(0, -1)),
  key(['j', 'Shift+Down'], 'point down', nudge(1, 0)),
  key(['k', 'Shift+Up'], 'point up', nudge(-1, 0)),
  key(['l', 'Shift+Right'], 'point right', nudge(0, 1)),
  key(['^', 'Shift+Home'], 'point at the first column', pointAtColumn(0)),
  key(['$', 'Shift+End'], 'point at the last column', pointAtColumn(Infinity)),
  key('b', 'the frame that wrote that cell', goToBlame),
  key('w', 'list the writers of that cell', listWriters),
  key('H', 'pan left', panBy(0, -10)),
  key('J', 'pan down', panBy(5, 0)),
  key('K', 'pan up', panBy(-5, 0)),
  key('L', 'pan right', panBy(0, 10)),
  key('Up', 'pan up by a row', panBy(-1, 0)),
  key('Down', 'pan down by a row', panBy(1, 0)),
  key<Action>('?', '', (model) => [{ ...model, showsHelp: true }]),
]

export const keymap: Keymap<Action> = [
  key<Action>('Escape', 'stop pointing and searching, or quit', (model) =>
    afresh(model.search ? (calm) => [calm] : backOut)(model),
  ),
  ...actions.map((binding) => ({ ...binding, message: afresh(binding.message) })),
]
