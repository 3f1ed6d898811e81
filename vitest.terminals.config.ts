import { defineConfig } from 'vitest/config'
import base from './vitest.config.js'

// These need the terminals that `.ci/run` installs, so `npm test` leaves them out.
export default defineConfig({ ...base, test: { ...base.test, include: ['test/terminals/**/*.terminals.ts'] } })
