import { once } from 'node:events'
import { createServer } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { Command } from 'commander'
import type { Hono } from 'hono'
import { wholeNumber } from '../arguments.js'
import type { Settings } from '../settings.js'

type Listener = { url: string; close(): Promise<void> }

export type ListenOptions = { port: number; host: string; trustProxy?: boolean }

export function withListenOptions(command: Command, defaultPort: number): Command {
  return command
    .option('--port <n>', 'the port, or 0 for a free one', wholeNumber(0, 65_535), defaultPort)
    .option('--host <address>', 'the address to listen on', '127.0.0.1')
    .option('--trust-proxy', "take a client's address from X-Forwarded-For")
}

export function apiKeysOf({ API_KEYS }: Settings): string[] | undefined {
  return API_KEYS?.split(',').map((key) => key.trim())
}

/** Serves an app. Port 0 picks a free one. */
export async function listen(
  app: Pick<Hono, 'fetch'>,
  port: number,
  host = '127.0.0.1',
): Promise<Listener> {
  const server = createServer(
    getRequestListener(app.fetch, { overrideGlobalObjects: false }),
  ).listen(port, host)
  await once(server, 'listening').catch((cause: unknown) => {
    throw new RecourseError(`Cannot listen on port ${port}: ${describeError(cause)}.`, {
      details: 'Choose another with --port.',
      cause,
    })
  })

  const address = server.address()
  return {
    url: `http://${host}:${typeof address === 'object' ? address?.port : port}`,
    async close() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}
