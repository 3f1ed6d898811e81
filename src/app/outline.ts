import type { Rect } from '../geometry/rect.js'

/** What an app shows besides cells, for tests to find their way by. */
export interface Outline {
  /** Each widget's place, under its full name, such as `'signup/email'`. */
  readonly widgets: Readonly<Record<string, Rect>>
  readonly focus: string | undefined
  /** The chords that are bound now. */
  readonly keys: ReadonlyArray<string>
}

/** The full names that a name stands for: itself, or else those that end in it, or else those inside one of these. */
export const named =
  (name: string) =>
  (paths: ReadonlyArray<string>, prefix = ''): ReadonlyArray<string> =>
    [
      (path: string): boolean => path === prefix + name,
      (path: string): boolean => path.endsWith(`/${name}`),
      (path: string): boolean => `/${path}`.includes(`/${name}/`),
    ]
      .map((fits) => paths.filter(fits))
      .find(({ length }) => length > 0) ?? []
