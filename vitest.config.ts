import { fileURLToPath } from 'node:url'
import { defineConfig } from 'vitest/config'

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url))

export default defineConfig({
  resolve: {
    alias: [
      { find: 'screen-algebra/laws', replacement: here('laws/index.ts') },
      { find: /^screen-algebra\/(.*)$/, replacement: here('src/$1.ts') },
    ],
  },
  test: { include: ['test/**/*.test.ts'], setupFiles: ['test/support/seed.ts'], testTimeout: 120_000, maxWorkers: 2 },
})
