import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openRuntime } from '@recourse/runtime'
import { inject, vi } from 'vitest'

let opened
let dataDir
const services = []

/** Puts an empty database in a folder, and returns the folder. */
export function seedDataDir(dir) {
  cpSync(inject('emptyDataDir'), dir, { recursive: true })
  return dir
}

/** One PGlite serves a whole file. Each caller gets its own log. */
export async function testRuntime() {
  const quiet = () => {}
  dataDir ??= seedDataDir(mkdtempSync(join(tmpdir(), 'recourse-')))
  opened ??= openRuntime({ dataDir, logger: { info: quiet, warn: quiet, error: quiet } })
  const logs = []
  const errors = []
  const to =
    (...lists) =>
    (fields, message) => {
      for (const list of lists) list.push({ ...fields, message })
    }
  const logger = { info: to(logs), warn: to(logs, errors), error: to(logs, errors) }
  return { runtime: { ...(await opened), logger }, logs, errors }
}

export function closeAfterTest(service) {
  services.push(service)
  return service
}

export async function sql(text, values?) {
  return (await (await opened).executeSql(text, values)).rows
}

export async function resetServers() {
  for (const service of services.splice(0).reverse())
    await (service.close ?? service.stop).call(service)
  if (!opened) return

  // The role turns off foreign keys, and the trigger that guards the audit log. TRUNCATE would make every file anew.
  const tables = await sql("select tablename from pg_tables where schemaname = 'recourse'")
  const deletions = tables.map(({ tablename }) => `delete from recourse.${tablename};`).join(' ')
  await sql(
    `set local session_replication_role = replica; ${deletions} delete from recourse_jobs.job`,
  )
}

export async function closeRuntime() {
  await (await opened)?.close()
  if (dataDir) rmSync(dataDir, { recursive: true })
}

/** Retries an assertion about something that a server does in the background. The limit only catches a hang. */
export const eventually = (check, timeout = 60_000) => vi.waitFor(check, { timeout, interval: 50 })
