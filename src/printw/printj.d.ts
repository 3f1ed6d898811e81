// Node cannot take named imports from the package's main file, and its ES module has no types.
declare module 'printj/printj.mjs' {
  export const sprintf: (format: string, ...values: ReadonlyArray<number>) => string
}
