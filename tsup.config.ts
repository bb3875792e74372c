import { readFileSync } from 'node:fs'
import { defineConfig } from 'tsup'
import { bundled } from './script/bundle-command.js'

type Manifest = { exports?: Record<string, { default: string }>; bin?: Record<string, string> }

// Every package builds with this file, from its own folder. Its manifest names the entries.
const { exports = {}, bin = {} }: Manifest = JSON.parse(readFileSync('package.json', 'utf8'))
const outputs = [...Object.values(exports).map((entry) => entry.default), ...Object.values(bin)]
const isLibrary = Object.keys(exports).length > 0

export default defineConfig({
  entry: outputs.map((output) => output.replace(/^(\.\/)?dist\/(.+)\.js$/, 'src/$2.ts')),
  format: 'esm',
  target: 'es2023',
  sourcemap: isLibrary,
  clean: true,
  ...(!isLibrary && bundled),
})
