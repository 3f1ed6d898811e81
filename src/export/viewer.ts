import { COVERED, LONGEST_GAP } from '../history/writers.js'

/** Replays the page's blocks. A row is an array of cells, and is copied before it is changed. */
const playback = String.raw`
const blocks = [...document.querySelectorAll('script[data-from]')]
const BLANK = { text: ' ' }
let head

const eachRun = (x, runs, valueAt, visit) => {
  for (let i = 0; i < runs.length; i += 2)
    for (const end = x + runs[i]; x < end; x++) visit(x, valueAt(runs[i + 1] - 1))
}

const apply = (before, entry) => {
  const blank = entry.size && { size: entry.size, rows: Array(entry.size[0]).fill([]), cursor: [0, 0] }
  const { size, rows: old, cursor, visibility } = blank ?? before
  const rows = [...old]
  const styleAt = (place) => entry.styles?.[place]
  const markAt = (place) => (place < 0 ? undefined : entry.marks.slice(2 * place, 2 * place + 2))
  const copied = new Set()
  const set = (y, x, fields) => {
    if (!copied.has(y)) rows[y] = [...rows[y]]
    copied.add(y)
    rows[y][x] = { ...(rows[y][x] ?? BLANK), ...fields }
  }
  for (const [top, bottom, by] of entry.scrolls ?? []) {
    const region = rows.slice(top, bottom)
    for (let y = top; y < bottom; y++) rows[y] = region[y - top + by] ?? []
  }
  for (const [y, from, text, runs] of entry.writes ?? []) {
    const texts = [...text]
    eachRun(from, runs, styleAt, (x, style) => set(y, x, { text: texts[x - from] ?? ' ', style }))
  }
  for (const [y, from, runs] of entry.blame ?? []) eachRun(from, runs, markAt, (x, mark) => set(y, x, { mark }))
  return { size, cursor, visibility, ...entry, rows }
}

const seek = (number) => {
  const block = blocks.findLast(({ dataset }) => dataset.from <= number)
  if (!block) return undefined
  if (head?.block !== block) head = { block, entries: JSON.parse(block.textContent) }
  if (head.state?.frame > number) head.state = undefined
  for (let next = head.state ? head.state.frame + 1 : +block.dataset.from; next <= number; next++)
    head.state = apply(head.state, head.entries[next - block.dataset.from])
  return head.state
}
`

/** Recorded text reaches the document only as textContent. */
const drawing = String.raw`
const $ = (id) => document.getElementById(id)
const cellOf = (state, y, x) => state?.rows[y]?.[x] ?? BLANK
const isAscii = ({ text }) => text.length === 1 && text <= '~'

const place = (element, y, x, width) => {
  element.style.cssText = 'top:calc(' + y + '*var(--row));left:' + x + 'ch;width:' + width + 'ch'
  return element
}

// Any other character than ASCII gets a box of its own columns, so that no font can push the rest off the grid.
const drawRow = (row) => {
  const line = document.createElement('div')
  const at = (x) => row[x] ?? BLANK
  for (let x = 0, end = 1; x < row.length; x = end++) {
    const { style } = at(x)
    let { text } = at(x)
    const joins = (cell) => (isAscii(at(x)) ? isAscii(cell) && cell.style?.name === style?.name : cell.text === '')
    while (end < row.length && joins(at(end))) text += at(end++).text
    const box = line.appendChild(document.createElement(style?.href ? 'a' : 'span'))
    if (style?.href) Object.assign(box, { href: style.href, target: '_blank', rel: 'noreferrer' })
    if (!isAscii(at(x))) box.className = 'alone'
    box.style.cssText = (style?.css ?? '') + ';width:' + (end - x) + 'ch'
    box.textContent = text
  }
  return line
}

function* changesOf(before, after) {
  for (const [y, row] of after.rows.entries()) {
    if (row === before?.rows[y]) continue
    const length = Math.min(after.size[1], Math.max(row.length, before?.rows[y]?.length ?? 0))
    const differs = (x) => {
      const [a, b] = [cellOf(before, y, x), cellOf(after, y, x)]
      return a.text !== b.text || a.style?.name !== b.style?.name
    }
    for (let x = 0; x < length; x++) {
      const from = x
      while (x < length && (differs(x) || (x > from && cellOf(after, y, x).text === ''))) x++
      if (x > from) yield place(document.createElement('div'), y, from, x - from)
    }
  }
}

let shown, pointer

const showWriter = ([frame, label]) => 'frame ' + frame + ': ' + label

const earlierWriters = (last, y, x) => {
  const writers = []
  for (let mark = last, frame = shown.frame, unwritten = 0; (mark || unwritten < ${LONGEST_GAP}) && writers.length < 20; ) {
    unwritten = mark ? 0 : unwritten + 1
    frame = Math.min(frame, mark?.[0] ?? frame) - 1
    if (frame < 0) break
    mark = cellOf(seek(frame), y, x).mark
    if (mark && unwritten > 0) writers.push([frame + 1, '${COVERED}'])
    if (mark) writers.push(mark)
  }
  return writers
}

const inspect = () => {
  const isInside = pointer && pointer.y < shown.size[0] && pointer.x < shown.size[1]
  $('pointer').hidden = !isInside
  if (!isInside) {
    $('cell').textContent = 'Point at a cell'
    $('style').textContent = $('blame').textContent = $('earlier').textContent = ''
    return
  }
  const { y } = pointer
  const x = pointer.x - (cellOf(shown, y, pointer.x).text === '' ? 1 : 0)
  const { text, style, mark } = cellOf(shown, y, x)
  const codes = [...text].map((code) => 'U+' + code.codePointAt(0).toString(16).toUpperCase().padStart(4, '0'))
  place($('pointer'), y, x, cellOf(shown, y, x + 1).text === '' ? 2 : 1)
  $('cell').textContent = '(' + y + ', ' + x + ')  "' + text + '"  ' + codes.join(' ')
  $('style').textContent = style?.name ?? 'plain'
  $('blame').textContent = mark ? showWriter(mark) : 'nothing'
  $('earlier').textContent = $('writers').checked ? earlierWriters(mark, y, x).map(showWriter).join('\n') || 'none' : ''
}

const show = (wanted) => {
  const number = Math.max($('scrubber').min, Math.min($('scrubber').max, Math.floor(wanted) || 0))
  const before = seek(number - 1)
  shown = seek(number)
  const { size, cursor, time, label = '' } = shown
  $('screen').style.width = size[1] + 'ch'
  $('rows').replaceChildren(...shown.rows.map(drawRow))
  $('changes').replaceChildren()
  if ($('highlight').checked) for (const change of changesOf(before, shown)) $('changes').append(change)
  place($('cursor'), cursor[0], cursor[1], 1).hidden = shown.visibility === 'hidden'
  $('scrubber').value = $('number').value = number
  $('about').textContent = [number, (time / 1000).toFixed(3) + ' s', size.join('x'), label].join('  ')
  inspect()
}
`

const control = String.raw`
const last = +$('scrubber').max
let timer

const pause = () => {
  clearTimeout(timer)
  timer = undefined
  $('play').textContent = 'Play'
}
const go = (number) => {
  pause()
  show(number)
}
const play = () => {
  if (shown.frame === last) return pause()
  const delay = Math.max(16, Math.min(1000, seek(shown.frame + 1).time - shown.time))
  $('play').textContent = 'Pause'
  timer = setTimeout(() => {
    show(shown.frame + 1)
    play()
  }, delay)
}
const toggle = () => {
  if (timer) return pause()
  if (shown.frame === last) show(0)
  play()
}
const point = (y, x) => {
  const within = (value, length) => Math.max(0, Math.min(length - 1, Math.floor(value)))
  pointer = { y: within(y, shown.size[0]), x: within(x, shown.size[1]) }
  inspect()
}
const nudge = (down, across) => () => {
  const { y, x } = pointer ?? { y: shown.cursor[0] - down, x: shown.cursor[1] - across }
  point(y + down, x + across)
  $('pointer').scrollIntoView({ block: 'nearest', inline: 'nearest' })
}
const step = (by) => () => go(shown.frame + by)
const goToBlame = () => go((pointer && cellOf(shown, pointer.y, pointer.x).mark?.[0]) ?? shown.frame)

const keys = {
  ArrowLeft: step(-1), ArrowRight: step(1), PageUp: step(-10), PageDown: step(10),
  Home: () => go(0), End: () => go(last), ' ': toggle, b: goToBlame, c: () => $('highlight').click(),
  w: () => $('writers').click(),
  ShiftArrowLeft: nudge(0, -1), ShiftArrowRight: nudge(0, 1), ShiftArrowUp: nudge(-1, 0), ShiftArrowDown: nudge(1, 0),
}
addEventListener('keydown', (event) => {
  const { key, target } = event
  const action = keys[(event.shiftKey ? 'Shift' : '') + key]
  const isTaken = target === $('number') || (key === ' ' && target.matches('button, [type=checkbox]'))
  if (!action || isTaken || event.ctrlKey || event.altKey || event.metaKey) return
  event.preventDefault()
  action()
})
$('screen').onpointermove = $('screen').onpointerdown = ({ clientY, clientX }) => {
  const { top, left, height, width } = $('screen').getBoundingClientRect()
  point(((clientY - top) / height) * shown.size[0], ((clientX - left) / width) * shown.size[1])
}
$('screen').ondblclick = goToBlame
$('scrubber').oninput = $('number').onchange = ({ target }) => go(target.value)
$('highlight').onchange = () => show(shown.frame)
$('writers').onchange = inspect
$('back').onclick = step(-1)
$('forward').onclick = step(1)
$('play').onclick = toggle
show($('scrubber').value)
`

/** The page's script. It is text, so that no compiler or bundler can make it depend on anything outside the page. */
export const viewer = playback + drawing + control
