// Build options that put a command's development dependencies in its own files. It then installs in seconds, and
// starts without Node loading the two thousand modules of viem and the rest one by one.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** @type {Set<string>} The folders of the packages that went into the bundle. */
const sources = new Set()

/** @type {import('esbuild').Plugin} */
const noteSources = {
  name: 'note-sources',
  setup(build) {
    build.initialOptions.metafile = true
    build.onEnd(({ metafile }) => {
      for (const input of Object.keys(metafile?.inputs ?? {})) {
        const folder = /^\..*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0]
        if (folder) sources.add(folder)
      }
    })
  },
}

/** @param {string} folder */
function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  const texts = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|notice)/i.test(entry.name))
    .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim())
  return [`## ${name} ${version} (${license})`, ...texts].join('\n\n')
}

/** @type {import('tsup').Options} */
export const bundled = {
  esbuildPlugins: [noteSources],
  // CommonJS dependencies `require` Node's own modules.
  banner: {
    js: "import { createRequire as __createRequire } from 'node:module'; const require = __createRequire(import.meta.url);",
  },
  async onSuccess() {
    cpSync('../console/dist', 'dist/console', { recursive: true })
    cpSync('../runtime/dist/migrations', 'dist/migrations', { recursive: true })
    const notices = new Set([...sources].map(noticeOf).sort())
    writeFileSync('dist/licenses.md', `# Bundled packages\n\n${[...notices].join('\n\n')}\n`)
  },
}
