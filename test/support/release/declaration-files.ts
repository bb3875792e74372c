// Saves a build's declarations, and loads them beside today's in one compiler program.
import { cpSync } from 'node:fs'
import { join, relative } from 'node:path'
import ts from 'typescript'
import { ROOT } from '../cli.js'
import { entriesOf, libraries } from '../packages.js'
import { readJson, writeJson } from './folders.js'

const PACKAGES = join(ROOT, 'packages')

export const compilerOptions = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2023,
  types: ['node'],
  typeRoots: [join(ROOT, 'node_modules/@types')],
}

/** The declaration file of each public entry of today's build, by its specifier. */
export const currentEntries = () =>
  Object.fromEntries(
    libraries.flatMap(entriesOf).map(({ specifier, declarations }) => [specifier, declarations]),
  )

/** Copies the files that the public entries reach. `modules.json` says which file each of our specifiers names. */
export function saveDeclarations(folder) {
  const entries = currentEntries()
  const files = ts
    .createProgram(Object.values(entries), compilerOptions)
    .getSourceFiles()
    .filter(({ fileName }) => fileName.startsWith(PACKAGES) && !fileName.includes('/node_modules/'))
  // Git ignores any folder that is called `dist`.
  const savedName = (path) => relative(PACKAGES, path).replace('/dist/', '/')

  const internal = {}
  for (const { fileName, text } of files) {
    cpSync(fileName, join(folder, savedName(fileName)))
    for (const { fileName: specifier } of ts.preProcessFile(text).importedFiles) {
      if (specifier.startsWith('@recourse/') && !entries[specifier])
        internal[specifier] = savedName(resolve(specifier, fileName).resolvedFileName)
    }
  }
  const saved = Object.entries(entries).map(([specifier, path]) => [specifier, savedName(path)])
  writeJson(join(folder, 'modules.json'), { public: Object.fromEntries(saved), internal })
}

function resolve(specifier, importer, mode = ts.ModuleKind.ESNext, cache?) {
  return ts.resolveModuleName(specifier, importer, compilerOptions, ts.sys, cache, undefined, mode)
    .resolvedModule
}

/**
 * The saved files import each other, and today's copies of other people's packages. So a type of viem's is one type
 * on both sides, and an upgrade of viem is not taken for a change of ours.
 */
export function loadDeclarations(folder) {
  const modules = readJson(folder, 'modules.json')
  const ours = { ...modules.public, ...modules.internal }
  const cache = ts.createModuleResolutionCache(ROOT, (name) => name, compilerOptions)

  function resolveSaved(specifier, importer, mode) {
    if (ours[specifier])
      return { resolvedFileName: join(folder, ours[specifier]), extension: ts.Extension.Dts }

    // A dependency may since have moved to another of our packages.
    const [home] = relative(folder, importer).split('/')
    for (const name of [home, ...libraries]) {
      const found = resolve(specifier, join(PACKAGES, name, 'index.ts'), mode, cache)
      if (found) return found
    }
  }

  const host = ts.createCompilerHost(compilerOptions)
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseNone
  host.resolveModuleNameLiterals = (literals, importer, _, options, file) =>
    literals.map((literal) => {
      const isSaved = importer.startsWith(folder) && !literal.text.startsWith('.')
      const mode = ts.getModeForUsageLocation(file, literal, options)
      return {
        resolvedModule: (isSaved ? resolveSaved : resolve)(literal.text, importer, mode, cache),
      }
    })

  const released = Object.fromEntries(
    Object.entries(modules.public).map(([specifier, name]) => [specifier, join(folder, name)]),
  )
  const current = currentEntries()
  const roots = [...Object.values(released), ...Object.values(current)]
  return { program: ts.createProgram(roots, compilerOptions, host), released, current }
}
