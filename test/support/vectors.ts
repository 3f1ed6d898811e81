import { readFileSync } from 'node:fs'
import { gunzipSync } from 'node:zlib'
import type { Answer, Script } from 'screen-algebra/Script'

/** Random scripts of one family, each with the answer of ncurses 6.4. */
export const vectors = (family: string) =>
  gunzipSync(readFileSync(new URL(`../vectors/${family}.jsonl.gz`, import.meta.url)))
    .toString()
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line) as Script & { expected: Answer })
