import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openRuntime } from '@recourse/runtime'

/** PGlite takes seconds to create and little to copy, so the run makes one empty database for all its files. */
export default async function setUp({ provide }) {
  const dataDir = mkdtempSync(join(tmpdir(), 'recourse-template-'))
  await (await openRuntime({ dataDir })).close()
  provide('emptyDataDir', dataDir)
  return () => rmSync(dataDir, { recursive: true })
}
