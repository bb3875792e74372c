import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, relative } from 'node:path'
import { ROOT } from '../cli.js'

// Each of these has one folder for each release.
export const API = join(ROOT, 'api/released')
export const STORED = join(ROOT, 'test/fixtures/stored')
export const WIRE = join(ROOT, 'test/fixtures/wire')

export const readJson = (...path) => JSON.parse(readFileSync(join(...path), 'utf8'))

export const currentVersion = readJson(ROOT, 'packages/core/package.json').version

/** Every version that any of the folders has, so that a recording that is missing from one of them fails its test. */
export function releases() {
  const folders = [API, STORED, WIRE].flatMap((root) => readdirSync(root, { withFileTypes: true }))
  return [...new Set(folders.filter((entry) => entry.isDirectory()).map(({ name }) => name))]
}

/** Where this version's recording of `name` goes. It throws if there is one already. */
export function newRecording(root, name) {
  const path = join(root, currentVersion, name)
  if (existsSync(path)) {
    throw new Error(
      `${relative(ROOT, path)} exists, and a release's recording never changes. Set the new version first.`,
    )
  }
  mkdirSync(dirname(path), { recursive: true })
  return path
}

export const writeJson = (path, value) =>
  writeFileSync(path, `${JSON.stringify(value, null, 2)}\n`, { flag: 'wx' })
