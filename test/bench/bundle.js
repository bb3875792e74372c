// What the client's main entry adds to a page that has viem already.
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'

const kB = (bytes) => `${Math.round(bytes / 1000)} kB`

for (const names of ['*', '{ createEscrowFetch }', '{ createPayerClient }']) {
  const { outputFiles, metafile } = await build({
    stdin: {
      contents: `export ${names} from '@recourse/client'`,
      resolveDir: fileURLToPath(new URL('..', import.meta.url)),
    },
    // On this platform, a Node built-in fails the build.
    platform: 'browser',
    format: 'esm',
    external: ['viem', 'mppx'],
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
    logLevel: 'error',
  })

  const shares = new Map()
  for (const [path, { bytesInOutput }] of Object.entries(metafile.outputs['stdin.js'].inputs)) {
    const name = path.match(/\.pnpm\/([^/_]+)/)?.[1] ?? 'Recourse'
    shares.set(name, (shares.get(name) ?? 0) + bytesInOutput)
  }
  const largest = [...shares].sort(([, a], [, b]) => b - a).slice(0, 4)

  const { contents } = outputFiles[0]
  console.log(`${names}: ${kB(contents.length)}, ${kB(gzipSync(contents).length)} gzipped`)
  console.log(`  ${largest.map(([name, bytes]) => `${name} ${kB(bytes)}`).join(', ')}`)
}
