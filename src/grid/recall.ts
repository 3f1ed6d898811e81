// A view draws every row anew, and most come out as they were a frame ago. This finds the row that the same strokes made
// last time. That saves laying it out, and lets the diff skip it, or see that it has scrolled, by reference.
import { SPACE } from '../cell/glyph.js'
import * as Pen from '../cell/pen.js'
import { blank, make, type Row } from './row.js'
import { apply, type Ground, type Stroke } from './stroke.js'

/** How a row was made from a blank one. The strokes are copies, since a pending one holds on to its whole window. */
interface Recipe {
  readonly ground: Ground
  readonly strokes: ReadonlyArray<Stroke>
  readonly row: Row
}

const CAPACITY = 512

/** A taller drawing would push its own rows out before the next frame. */
export const MOST_ROWS = CAPACITY / 2

const sampleOf = (content: Stroke['content']): number => {
  if (typeof content === 'number') return content
  if (typeof content === 'string')
    return (
      content.charCodeAt(0) +
      31 * content.charCodeAt(content.length >> 1) +
      961 * content.charCodeAt(content.length - 1)
    )
  const [first] = content.glyphs
  return typeof first === 'number' ? first : 0
}

const hashOf = (strokes: ReadonlyArray<Stroke>): number => {
  let hash = strokes.length
  for (const { x, width, content } of strokes)
    hash = (Math.imul(hash, 0x01000193) + 257 * x + 65_599 * width + sampleOf(content)) | 0
  return hash
}

const samePlane = <A>(a: ReadonlyArray<A>, b: ReadonlyArray<A>): boolean => {
  let at = a.length
  if (at !== b.length) return false
  while (at > 0 && a[at - 1] === b[at - 1]) at--
  return at === 0
}

const sameContent = (a: Stroke['content'], b: Stroke['content']): boolean =>
  a === b ||
  (typeof a === 'object' &&
    typeof b === 'object' &&
    b.pens.length === 0 &&
    samePlane(a.glyphs, b.glyphs) &&
    samePlane(a.marks, b.marks))

const sameStroke = (a: Stroke, b: Stroke): boolean =>
  a.x === b.x && a.width === b.width && Pen.equals(a.pen, b.pen) && sameContent(a.content, b.content)

const makes = (recipe: Recipe | undefined, strokes: ReadonlyArray<Stroke>, ground: Ground): recipe is Recipe => {
  if (recipe?.strokes.length !== strokes.length) return false
  if (recipe.ground.glyph !== ground.glyph || !Pen.equals(recipe.ground.pen, ground.pen)) return false
  for (let at = 0; at < strokes.length; at++)
    if (!sameStroke(recipe.strokes[at] as Stroke, strokes[at] as Stroke)) return false
  return true
}

const copyOf = ({ x, width, content, pen }: Stroke): Stroke => ({ x, width, content, pen })

/** Whether two rows are the same fields on a blank, none over another, whatever their texts. */
const hasSameFields = (recipe: Recipe, strokes: ReadonlyArray<Stroke>): boolean => {
  if (recipe.strokes.length !== strokes.length) return false
  for (let at = 0, end = 0; at < strokes.length; at++) {
    const old = recipe.strokes[at] as Stroke
    const { x, width, content, pen } = strokes[at] as Stroke
    if (x < end || x !== old.x || width !== old.width || pen !== old.pen) return false
    if (typeof content !== 'string' || typeof old.content !== 'string') return false
    end = x + width
  }
  return true
}

/** With fewer, those that are the same may be only borders and blanks. */
const MANY_FIELDS = 8

/** Whether most of many fields are as they were. Such a row has changed in its place, and has not come from another. */
const isEditOf = (recipe: Recipe | undefined, strokes: ReadonlyArray<Stroke>): boolean => {
  if (strokes.length < MANY_FIELDS || recipe?.strokes.length !== strokes.length) return false
  let changed = 0
  for (let at = 0; at < strokes.length; at++)
    if ((recipe.strokes[at] as Stroke).content !== (strokes[at] as Stroke).content) changed++
  return 4 * changed <= strokes.length
}

/** A row like the last one in its place is made from that: only the fields that differ are written, and the pens are shared. */
const recipeOf = (strokes: ReadonlyArray<Stroke>, ground: Ground, like: Recipe | undefined): Recipe => {
  if (!like || strokes.length < 2 || !hasSameFields(like, strokes))
    return { ground, strokes: strokes.map(copyOf), row: apply(blank, strokes, ground) }
  const own = like.strokes.slice()
  const glyphs = like.row.glyphs.slice()
  for (let at = 0; at < own.length; at++) {
    const stroke = strokes[at] as Stroke
    if (stroke.content === (own[at] as Stroke).content) continue
    own[at] = copyOf(stroke)
    const { x, width } = stroke
    while (glyphs.length < x) glyphs.push(SPACE)
    for (let offset = 0; offset < width; offset++) glyphs[x + offset] = (stroke.content as string).charCodeAt(offset)
  }
  return { ground, strokes: own, row: make(glyphs, like.row.pens) }
}

/** Cells with pens of their own take as long to compare as to lay out, and keeping them burdens the collector. */
const isCopied = ({ content }: Stroke): boolean => typeof content === 'object' && content.pens.length > 0

/** The rows that were made last, in a ring. It changes which object a row is, and never what it holds. */
class Recent {
  private readonly recipes = new Array<Recipe | undefined>(CAPACITY).fill(undefined)
  private readonly hashes = new Int32Array(CAPACITY)
  private next = 0
  /** Rows come in the order that they came in before, so the one after the last match is tried first. */
  private guess = 0

  apply(strokes: ReadonlyArray<Stroke>, ground: Ground): Row {
    const { recipes, hashes, next } = this
    let at = this.guess
    let hash = hashes[at] as number
    if (!makes(recipes[at], strokes, ground)) {
      if (strokes.some(isCopied)) return apply(blank, strokes, ground)
      const isEdited = isEditOf(recipes[at], strokes)
      if (!isEdited) hash = hashOf(strokes)
      at = isEdited ? -1 : this.find(hash, strokes, ground)
    }
    const recipe = (at < 0 ? undefined : recipes[at]) ?? recipeOf(strokes, ground, recipes[this.guess])
    this.guess = ((at < 0 ? this.guess : at) + 1) % CAPACITY
    recipes[next] = recipe
    hashes[next] = hash
    this.next = (next + 1) % CAPACITY
    return recipe.row
  }

  /** From the newest, and not far back: most misses are rows that no frame has had. */
  private find(hash: number, strokes: ReadonlyArray<Stroke>, ground: Ground): number {
    for (let age = 1; age <= CAPACITY / 4; age++) {
      const at = (this.next - age) & (CAPACITY - 1)
      if (this.hashes[at] === hash && makes(this.recipes[at], strokes, ground)) return at
    }
    return -1
  }
}

/** Weak, so that it keeps nobody's text alive. */
let held = new WeakRef(new Recent())

/** `Stroke.apply`, for the rows of one drawing. A row that is drawn over another, or has marks, is new, so it is not looked for. */
export const recalling = (ground: Ground): typeof apply => {
  if (ground.mark !== undefined) return apply
  const known = held.deref()
  const recent = known ?? new Recent()
  if (!known) held = new WeakRef(recent)
  return (base, strokes) => (base === blank ? recent.apply(strokes, ground) : apply(base, strokes, ground))
}
