import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import { build } from 'esbuild'

/** Leaves each package where its importer finds it, so that the process has one copy of it. */
const packagesInPlace = {
  name: 'packages in place',
  setup({ onResolve, resolve }) {
    onResolve({ filter: /^[^./]/ }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData || path.startsWith('node:')) return undefined
      const found = await resolve(path, { kind, resolveDir, pluginData: true })
      return { path: found.path, errors: found.errors, external: true }
    })
  },
}

/** Imports a TypeScript file, and with it the queries that no package exports. */
export async function importSource(url) {
  const folder = mkdtempSync(join(tmpdir(), 'recourse-bench-'))
  const outfile = join(folder, 'source.mjs')
  try {
    await build({
      entryPoints: [fileURLToPath(url)],
      outfile,
      bundle: true,
      format: 'esm',
      platform: 'node',
      conditions: [],
      plugins: [packagesInPlace],
    })
    return await import(pathToFileURL(outfile).href)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
