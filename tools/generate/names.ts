import type { Kind, Signature } from '../../src/curses/signature.js'
import { signatures } from '../../src/curses/table/index.js'
import { printing } from '../../src/printw/table.js'

const types: Readonly<Record<Kind, string>> = {
  void: 'void',
  int: 'number',
  rows: 'number',
  cols: 'number',
  bool: 'boolean',
  string: 'string',
  win: 'Win',
  knownWin: 'Win',
  panel: 'Panel',
  panelOrNull: 'Panel | null',
  rest: 'ReadonlyArray<number | string>',
  chtype: 'Chtype',
  chtypes: 'ReadonlyArray<Chtype>',
  attrs: 'Rendition',
  color: 'Color',
  cchar: 'Character',
  cchars: 'ReadonlyArray<Character>',
  cell: 'Cell',
  cells: 'ReadonlyArray<Cell>',
  position: 'Position',
  attrsAndPair: '{ readonly attrs: Chtype; readonly pair: number }',
  colors: '{ readonly fg: Color; readonly bg: Color }',
  rgb: '{ readonly r: number; readonly g: number; readonly b: number }',
}

const declaration = ({ name, params, returns, doc }: Signature): string => {
  const typed = params
    .map((param) => `${param.kind === 'rest' ? '...' : ''}${param.name}: ${types[param.kind]}`)
    .join(', ')
  return `/** ${doc} */\nexport const ${name}: (${typed}) => Program<${types[returns]}> = call('${name}')`
}

/** Each curses function as an export of its own, since only a declaration can carry a doc comment to an editor. */
export const names = (): string => `// Generated from table/ by \`npm run generate\`.
import type { Cell, Character } from '../cell/cell.js'
import type { Chtype } from '../cell/chtype.js'
import type { Color } from '../cell/color.js'
import type { Rendition } from '../cell/style.js'
import type { Position } from '../geometry/rect.js'
import { call } from './call.js'
import type { Program } from './program.js'
import type { Win } from './screen.js'
import type { Panel } from './stack.js'

${[...signatures.values()].map(declaration).join('\n')}
`

export const printwNames = (): string => `// Generated from table.ts by \`npm run generate\`.
import type { Program } from '../curses/program.js'
import type { Win } from '../curses/screen.js'
import { call } from './call.js'

${printing.map(declaration).join('\n')}
`
