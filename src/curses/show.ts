import { inert } from '../cell/visible.js'
import { picture } from '../grid/view.js'
import { headingOf } from '../window/stored.js'
import type { Pane, Screen } from './screen.js'
import { oldestFirst, storedPlace, storedSettings } from './stored.js'

const fieldsOf = (stored: object): string =>
  inert(
    Object.entries(stored)
      .map(([name, value]) => `${name} ${JSON.stringify(value)}`)
      .join(', '),
  )

const showPane = (pane: Pane): string => {
  const { win, parent } = pane.place
  const name = win.serial === 0 ? 'stdscr' : `window ${win.serial}`
  return `${name}: ${fieldsOf(storedPlace(pane))}\n${parent ? headingOf(pane.window) : String(pane.window)}`
}

export const headingOfScreen = (screen: Screen): string => {
  const { rows, cols } = screen.virtual.grid
  const { length } = oldestFirst(screen)
  return `Screen ${rows.length}x${cols}, ${length} window${length === 1 ? '' : 's'}`
}

export const showScreen = (screen: Screen): string =>
  [
    `${headingOfScreen(screen)}, ${fieldsOf(storedSettings(screen))}`,
    String(screen.frame),
    picture(`Virtual screen, cursor (${screen.virtual.y}, ${screen.virtual.x})`, screen.virtual.grid),
    ...oldestFirst(screen).map(showPane),
  ].join('\n')
