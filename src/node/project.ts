import { existsSync } from 'node:fs'
import { basename, dirname, isAbsolute, join, parse, relative, sep } from 'node:path'

const projectOf = (folder: string): string | undefined =>
  ['package.json', '.git'].some((name) => existsSync(join(folder, name)))
    ? folder
    : dirname(folder) === folder
      ? undefined
      : projectOf(dirname(folder))

/** A path from the project that is being worked in, or else from the file's own. It never tells where that lies. */
export const projectPath = (file: string): string => {
  if (!isAbsolute(file)) return file.replace(/^(\.\.?\/)+/, '')
  const roots = [projectOf(process.cwd()) ?? process.cwd(), projectOf(dirname(file))]
  const paths = roots.flatMap((root) => (root === undefined || root === parse(root).root ? [] : [relative(root, file)]))
  const inside = paths.find((path) => !path.startsWith(`..${sep}`) && !isAbsolute(path))
  return (inside ?? basename(file)).replaceAll(sep, '/')
}
