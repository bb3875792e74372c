import { once } from 'node:events'
import { createServer, type IncomingMessage } from 'node:http'
import { json } from 'node:stream/consumers'
import { RecourseError } from '@recourse/core'
import { GAS_PRICE_ORACLE } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { concat, type Hex, numberToHex } from 'viem'
import { setCode } from 'viem/actions'
import * as z from 'zod'
import type { DeployerClient } from '../client.js'
import type { Endpoint } from '../controls.js'
import { type RpcReply, refusal, requestSchema, rpcAt } from './json-rpc.js'
import { createRateLimit } from './limits.js'
import { createNodes, type Nodes } from './nodes.js'
import type { Profile } from './profile.js'

export type RpcProxy = Endpoint & Pick<Nodes, 'noteHead'> & { stop(): Promise<void> }

const POLLING_INTERVAL_MS = 100
/** As anvil has it. */
const MAX_BODY_BYTES = 2 * 1024 * 1024
/** Any page may call it, as it may call anvil. */
const HEADERS = {
  'content-type': 'application/json',
  'access-control-allow-origin': '*',
  'access-control-allow-headers': 'content-type',
}

const bodySchema = z.union([requestSchema, z.array(requestSchema).min(1).max(1000)])

/** Serves anvil's chain on loopback, over HTTP, as an RPC with this profile would. */
export async function startProxy(
  client: DeployerClient,
  anvilUrl: string,
  profile: Profile,
  port: number,
): Promise<RpcProxy> {
  if (profile.l1Fee !== undefined)
    await setCode(client, { address: GAS_PRICE_ORACLE, bytecode: codeReturning(profile.l1Fee) })
  const { answer, noteHead, catchUp } = createNodes(profile, rpcAt(anvilUrl))
  await catchUp()
  const admit = createRateLimit(profile)

  async function respond(request: IncomingMessage): Promise<[status: number, body: unknown]> {
    if (request.method === 'OPTIONS') return [204, undefined]
    const fits = Number(request.headers['content-length']) <= MAX_BODY_BYTES
    const body = fits && bodySchema.safeParse(await json(request).catch(() => undefined)).data
    if (!body) {
      const expected = 'Send JSON-RPC of up to 2 MiB and 1,000 calls, with a Content-Length.'
      return [400, envelope(null, refusal(-32600, expected))]
    }

    const calls = [body].flat()
    if (!admit(calls.length))
      return [429, envelope(calls[0]?.id ?? null, refusal(-32016, 'over rate limit'))]
    const replies = []
    for (const call of calls) {
      const reply = await answer(call).catch((error) => refusal(-32603, describeError(error)))
      replies.push(envelope(call.id, reply))
    }
    return [200, Array.isArray(body) ? replies : replies[0]]
  }

  const server = createServer(async (request, response) => {
    const [status, body] = await respond(request)
    response.writeHead(status, HEADERS).end(JSON.stringify(body))
  }).listen(port, '127.0.0.1')
  await once(server, 'listening').catch((cause: unknown) => {
    throw new RecourseError(`The devnet cannot listen: ${describeError(cause)}`, { cause })
  })

  return {
    rpcUrl: `http://127.0.0.1:${z.object({ port: z.int() }).parse(server.address()).port}`,
    pollingInterval: POLLING_INTERVAL_MS,
    noteHead,
    catchUp,
    async stop() {
      server.close().closeAllConnections()
      await once(server, 'close')
    },
  }
}

function envelope(id: string | number | null, reply: RpcReply): object {
  return { jsonrpc: '2.0', id, ...reply }
}

/** A contract that answers every call with one number: PUSH32 it, store it at 0, and return that word. */
function codeReturning(value: bigint): Hex {
  return concat(['0x7f', numberToHex(value, { size: 32 }), '0x5f5260205ff3'])
}
