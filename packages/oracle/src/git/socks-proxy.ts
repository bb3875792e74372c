import { once } from 'node:events'
import { connect, createServer, type Socket } from 'node:net'
import { describeError } from '@recourse/core/internal/format'
import { type AllowPrivateHosts, guardHost } from '@recourse/runtime/internal/net'
import { InconclusiveError } from '../errors.js'
import { formatMebibytes } from './limits.js'

const SOCKS_GRANTED = Uint8Array.of(0, 0x5a, 0, 0, 0, 0, 0, 0)
const MAX_SOCKS_REQUEST_BYTES = 512

type Destination = { hostname: string; port: number }

export type SocksProxyOptions = {
  /** Where every connection goes. Without it, each one names its own in a SOCKS4a request. */
  destination?: Destination | undefined
  allowPrivateHosts: AllowPrivateHosts
  maxBytes: number
}

export type SocksProxy = {
  port: number
  /** Aborts, with the reason, once a host is refused or unreachable or has sent too much. */
  signal: AbortSignal
  close(): void
}

/**
 * A SOCKS proxy on loopback through which git makes all its connections. Git then never resolves a name
 * itself, so neither a redirect nor a second DNS answer gets past the guard, and every byte that it
 * downloads is counted. TLS still runs from git to the host.
 */
export async function openSocksProxy(options: SocksProxyOptions): Promise<SocksProxy> {
  const failure = new AbortController()
  const sockets = new Set<Socket>()
  let received = 0

  function fail(reason: string) {
    failure.abort(new InconclusiveError(reason))
  }

  async function forward(client: Socket) {
    const destination = options.destination ?? (await readSocksRequest(client))
    if (!destination) return void client.destroy()

    const guarded = await guardHost(destination.hostname, options.allowPrivateHosts)
    if (client.destroyed) return

    const host = connect({ ...guarded, port: destination.port })
    sockets.add(host.on('error', () => client.destroy()))
    await once(host, 'connect')

    if (!options.destination) client.write(SOCKS_GRANTED)
    client.pipe(host).pipe(client)
    host.on('data', (chunk) => {
      received += chunk.length
      if (received <= options.maxBytes) return
      fail(`It sent more than ${formatMebibytes(options.maxBytes)}.`)
      host.destroy()
    })
  }

  const server = createServer((client) => {
    sockets.add(client.on('error', () => client.destroy()))
    forward(client).catch((error: unknown) => {
      fail(describeError(error instanceof AggregateError ? error.errors[0] : error))
    })
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const address = server.address()
  return {
    port: typeof address === 'object' && address ? address.port : 0,
    signal: failure.signal,
    close() {
      server.close()
      for (const socket of sockets) socket.destroy()
    },
  }
}

/** Version 4, "connect", the port and a dummy address, then a user and a host, each ended by NUL. */
async function readSocksRequest(client: Socket): Promise<Destination | undefined> {
  let request = Buffer.alloc(0)
  for await (const chunk of client.iterator({ destroyOnReturn: false })) {
    request = Buffer.concat([request, chunk])
    if (request[0] !== 4 || request.length > MAX_SOCKS_REQUEST_BYTES) break

    const [, hostname, end] = request.toString('latin1', 8).split('\0')
    if (hostname && end === '') return { hostname, port: request.readUInt16BE(2) }
  }
  return undefined
}
