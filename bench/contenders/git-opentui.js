import { BoxRenderable, fg, InputRenderable, SelectRenderable, StyledText, TextRenderable } from '@opentui/core'
import { commitAt, diffs } from '../commits.js'
import { open } from './opentui.js'

export { stop, writesItself } from './opentui.js'

const colors = { 0: '#ffffff', 1: '#cd0000', 2: '#00cd00', 6: '#00cdcd' }

export const start = async ({ rows, cols, count }) => {
  const renderer = await open(rows, cols)
  const commits = Array.from({ length: count }, (_, index) => commitAt(index))
  const panel = (title, height) => new BoxRenderable(renderer, { title, height, border: true, borderStyle: 'rounded' })
  const [upper, lower] = [panel('Commits', 24), panel('', 25)]
  const options = commits.map(({ hash, date, author, subject }) => ({
    name: `${hash}  ${date}  ${author.padEnd(6)}  ${subject}`,
    description: '',
  }))
  const table = new SelectRenderable(renderer, {
    options,
    height: 20,
    showDescription: false,
    showScrollIndicator: true,
  })
  const diff = new TextRenderable(renderer, { wrapMode: 'none' })
  const show = (index) => {
    lower.title = commits[index].hash
    diff.content = new StyledText(
      diffs[index % diffs.length]
        .slice(0, 23)
        .map(([text, color], y) => fg(colors[color])(`${y > 0 ? '\n' : ''}${text}`)),
    )
  }
  upper.add(new InputRenderable(renderer, { placeholder: 'Filter' }))
  upper.add(new TextRenderable(renderer, { content: '  Commit   Date        Author  Subject' }))
  upper.add(table)
  lower.add(diff)
  for (const part of [
    upper,
    lower,
    new TextRenderable(renderer, { content: ' ↑↓ move  Enter choose  s sort  / filter  q quit' }),
  ])
    renderer.root.add(part)
  table.on('selectionChanged', show)
  table.focus()
  // The frame is drawn at once, which spares it the timer that ours and ink pay for.
  renderer.requestRender = () => undefined
  return (key) => {
    if (key === '') show(0)
    else renderer.stdin.emit('data', Buffer.from(key))
    return renderer.loop()
  }
}
