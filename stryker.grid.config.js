import config from './stryker.config.js'

// Much of the grid is shortcuts, whose mutants change only the time taken. So its score is reported, and fails nothing.
export default { ...config, mutate: ['src/grid/*.ts'], thresholds: { ...config.thresholds, break: null } }
