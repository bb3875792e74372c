import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { expect, test } from 'vitest'
import { ROOT } from '../../support/cli.js'
import { libraries } from '../../support/packages.js'

const sources = [...libraries, 'cli', 'console'].flatMap((name) => {
  const folder = join(ROOT, 'packages', name, 'src')
  return readdirSync(folder, { recursive: true })
    .filter((path) => /(?<!\.test)\.tsx?$/.test(path))
    .map((path) => {
      const text = readFileSync(join(folder, path), 'utf8')
      const { statements } = ts.createSourceFile(path, text, ts.ScriptTarget.Latest)
      return { specifier: `@recourse/${name}/${path.replace(/\.ts$/, '')}`, statements }
    })
})

const namesIn = (clause) =>
  (clause?.elements ?? [clause]).map((item) => (item?.propertyName ?? item?.name)?.text)

test('an internal entry exports only what another package imports', () => {
  const imported = sources.flatMap(({ statements }) =>
    statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ moduleSpecifier, importClause }) =>
        namesIn(importClause?.namedBindings).map((name) => `${moduleSpecifier.text} ${name}`),
      ),
  )
  const exported = sources
    .filter(({ specifier }) => specifier.includes('/internal/'))
    .flatMap(({ specifier, statements }) =>
      statements.flatMap(({ exportClause }) =>
        namesIn(exportClause).map((name) => `${specifier} ${name}`),
      ),
    )

  expect(exported).not.toEqual([])
  expect(exported.filter((item) => !imported.includes(item))).toEqual([])
})
