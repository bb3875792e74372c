import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setFlagsFromString } from 'node:v8'
import { openRuntime } from '@recourse/runtime'
import { QUICK_WASM } from './node-flags.js'

/** PGlite takes seconds to create and little to copy, so the run makes one empty database for all its files. */
export default async function setUp({ provide }) {
  setFlagsFromString(QUICK_WASM)
  const dataDir = mkdtempSync(join(tmpdir(), 'recourse-template-'))
  await (await openRuntime({ dataDir })).close()
  provide('emptyDataDir', dataDir)
  return () => rmSync(dataDir, { recursive: true })
}
