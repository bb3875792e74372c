// Build options that put a command's dependencies in its own files. Node takes over a second to load the two
// thousand modules of viem and the rest one by one.
import { readFile } from 'node:fs/promises'
import { basename, dirname } from 'node:path'

/** PGlite reads its wasm from its own folder, so it is loaded from where the runtime has it. */
const PGLITE = `
  import { createRequire } from 'node:module'
  export const { PGlite, types } = createRequire(import.meta.resolve('@recourse/runtime'))('@electric-sql/pglite')`

/** @type {import('esbuild').Plugin} */
const keepLocations = {
  name: 'keep-locations',
  setup(build) {
    build.onResolve({ filter: /^@electric-sql\/pglite$/ }, () => ({
      path: 'pglite',
      namespace: 'in-place',
    }))
    build.onLoad({ filter: /^pglite$/, namespace: 'in-place' }, () => ({ contents: PGLITE }))

    // Our packages find their migrations and binaries from where they are installed.
    build.onLoad({ filter: /packages.[a-z-]+.dist.[\w-]+\.js$/ }, async ({ path }) => {
      const installed = `import.meta.resolve('@recourse/${basename(dirname(dirname(path)))}')`
      return { contents: (await readFile(path, 'utf8')).replaceAll('import.meta.url', installed) }
    })
  },
}

/** @type {import('tsup').Options} */
export const bundled = {
  noExternal: [/./],
  esbuildPlugins: [keepLocations],
  // CommonJS dependencies `require` Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
}
