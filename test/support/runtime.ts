import { openRuntime } from '@recourse/runtime'
import { vi } from 'vitest'

let opened
const services = []

/** One PGlite serves a whole file, since it is slow to create. Each caller gets its own log. */
export async function testRuntime() {
  const quiet = () => {}
  opened ??= openRuntime({ dataDir: false, logger: { info: quiet, warn: quiet, error: quiet } })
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
  for (const service of services.splice(0).reverse()) await (service.close ?? service.stop)()
  if (!opened) return

  const tables = await sql("select tablename from pg_tables where schemaname = 'recourse'")
  await sql(`truncate ${tables.map(({ tablename }) => `recourse.${tablename}`)}, recourse_jobs.job`)
}

export async function closeRuntime() {
  await (await opened)?.close()
}

/** Retries an assertion about something that a server does in the background. The limit only catches a hang. */
export const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 50 })
