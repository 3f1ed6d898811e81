import { concat, styled } from '../text/text.js'
import { keys } from '../ui/interaction.js'
import { key } from '../ui/keymap.js'
import type { Ui } from '../ui/node.js'
import { dialog } from '../widget/dialog.js'
import { viewport } from '../widget/viewport.js'
import { keymap } from './keys.js'
import type { Action } from './model.js'

const close: Action = (model) => [{ ...model, showsHelp: false }]

export const help = (): Ui<Action> => {
  const lines = keymap.flatMap(({ chords, help: does }) =>
    does === '' ? [] : [concat(styled({ bold: true })(chords.join(' ').padEnd(15)), does)],
  )
  return dialog('Keys', {
    body: keys([key(['q', '?', 'Enter'], 'close', close)])(viewport('keys', { lines })),
    onClose: close,
    width: 58,
  })
}
