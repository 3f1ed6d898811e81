/** The characters of a string, as a union. */
export type Letters<Text extends string, Found = never> = Text extends `${infer First}${infer Rest}`
  ? Letters<Rest, Found | First>
  : Found

/** The keys that have a name. */
export type KeyName =
  | ('Enter' | 'Tab' | 'Backspace' | 'Escape' | 'Space' | 'Insert' | 'Delete' | 'Menu')
  | ('Up' | 'Down' | 'Left' | 'Right' | 'Home' | 'End' | 'Begin' | 'PageUp' | 'PageDown')
  | `F${Letters<'123456789'> | `1${Letters<'0123456789'>}` | `2${Letters<'01234'>}`}`

/** A key as `chord` spells it: `'q'`, `'Ctrl+c'`, `'Shift+Tab'`. `'ctrl+c'` and `'Esc'` do not compile. */
export type Chord = `${'' | 'Ctrl+'}${'' | 'Alt+'}${
  | `${'' | 'Shift+'}${'' | 'Meta+'}${KeyName}`
  | `${'' | 'Meta+'}${Letters<'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~'>}`}`
