import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from './cli.js'

const folderOf = (name) => join(ROOT, 'packages', name)
const manifestOf = (name) => JSON.parse(readFileSync(join(folderOf(name), 'package.json'), 'utf8'))

/** The packages that have something to import, by their folders. */
export const libraries = readdirSync(join(ROOT, 'packages'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && manifestOf(entry.name).exports)
  .map(({ name }) => name)

/** A package's public entries, and their built declarations. */
export const entriesOf = (name) =>
  Object.entries(manifestOf(name).exports)
    .filter(([subpath]) => !subpath.startsWith('./internal'))
    .map(([subpath, { types }]) => ({
      specifier: `@recourse/${name}${subpath.slice(1)}`,
      declarations: join(folderOf(name), types),
    }))
