import { fileURLToPath } from 'node:url'
import { type Arbiter, type ArbiterAppOptions, createArbiterApp } from '@recourse/arbiter/server'
import type { Cleanup } from '@recourse/runtime/internal/service'
import { Hono } from 'hono'
import { listen } from './listen.js'

/** The build puts the console's pages beside the bundle. */
const consoleDir = fileURLToPath(new URL('console', import.meta.url))

/** Serves an arbiter with its console, and returns its URL. */
export async function listenAsArbiter(
  arbiter: Arbiter,
  port: number,
  host: string,
  options: Partial<ArbiterAppOptions>,
  cleanup: Cleanup,
): Promise<string> {
  // The app needs its own URL, which for port 0 is known only now.
  let app = new Hono()
  const { url, close } = await listen({ fetch: (...args) => app.fetch(...args) }, port, host)
  cleanup.add(close)
  app = createArbiterApp(arbiter, { ...options, consoleDir, publicUrl: options.publicUrl ?? url })
  return url
}
