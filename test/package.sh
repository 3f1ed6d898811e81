#!/usr/bin/env bash
# Checks the package as a stranger gets it: from a tarball and from git, installed outside the checkout.
set -euo pipefail
root=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$root"

npm pack --silent --pack-destination "$work" >/dev/null
tarball=$(echo "$work"/*.tgz)
npx publint run "$tarball" --strict
npx attw "$tarball" --profile esm-only --quiet

modules=$(node -p "Object.keys(require('./package.json').exports).filter((name) => !name.endsWith('.json')).map((name) => 'screen-algebra' + name.slice(1)).join(' ')")
script='{"rows": 1, "cols": 5, "calls": [["addstr", "hi"], ["refresh"]]}'

use() {
  mkdir "$work/$1" && cd "$work/$1"
  echo '{"private": true}' >package.json
  npm install --silent --prefer-offline "$2"
  [ "$(echo "$script" | npx screen-algebra run -)" = hi ]
  { npx screen-algebra verify 2>&1 || true; } | grep -q 'npm install --save-dev fast-check'
  npm install --silent --prefer-offline fast-check
  npx screen-algebra verify --only newline --runs 2 >/dev/null
  XDG_CACHE_HOME=$work npx screen-algebra verify --against ncurses --only newline --runs 2 >/dev/null
  XDG_CACHE_HOME=$work TERM=xterm npx screen-algebra trace -o traced.jsonl -- dialog --infobox hello 5 20 >/dev/null 2>&1
  npx screen-algebra show traced.jsonl | grep -q hello
  for module in $modules; do
    node --input-type=module -e "import * as all from '$module'; if (Object.keys(all).length === 0) process.exit(1)"
    node --no-warnings -e "if (Object.keys(require('$module')).length === 0) process.exit(1)"
  done
  echo "from $1: import, require and the command work"
}

(use git "git+file://$root")
use tarball "$tarball"

# The bundle has one copy of each class, fp-ts's own `none`, a line breaker that loads, and maps back to the source.
node --enable-source-maps --input-type=module -e "
  import assert from 'node:assert/strict'
  import * as O from 'fp-ts/lib/Option.js'
  import { Codec, Text } from 'screen-algebra'
  import * as W from 'screen-algebra/Window'
  assert.ok(Codec.Window.is(W.empty) && W.cellAt(0, 0)(W.empty) === O.none && Text.wrap(2)('a-b').length === 2)
  assert.throws(() => W.cursor(), ({ stack }) => stack.includes('src/window/read.ts'))"
echo "export { inset } from 'screen-algebra/Rect'; export { addstr } from 'screen-algebra/Window'" |
  "$root/node_modules/.bin/esbuild" --bundle --format=esm --log-override:ignored-bare-import=error >shaken.js
if grep -q 'fromAnsi\|LineBreaker\|wnoutrefresh' shaken.js; then echo 'unused code stays in a bundle' >&2 && exit 1; fi

# The declarations compile as they are shipped, and all but `node` bundles for a browser with no shims.
for module in $modules; do echo "export * as ${module//[-\/]/_} from '$module'"; done >all.mts
"$root/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2023 --types node --typeRoots "$root/node_modules/@types" all.mts
grep -v /node all.mts | "$root/node_modules/.bin/esbuild" --bundle --platform=browser --log-level=error >/dev/null
echo 'the types compile, and the pure modules bundle for a browser'
