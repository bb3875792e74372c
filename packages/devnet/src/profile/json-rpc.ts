import * as z from 'zod'

export const requestSchema = z.object({
  id: z.union([z.string(), z.number()]).nullable().default(null),
  method: z.string(),
  params: z
    .array(z.unknown())
    .nullish()
    .transform((params) => params ?? []),
})

const replySchema = z.union([
  z.object({ error: z.looseObject({ code: z.number(), message: z.string() }) }),
  z.object({ result: z.unknown() }),
])

export type RpcCall = { method: string; params: unknown[] }
export type RpcReply = z.output<typeof replySchema>
export type Rpc = (call: RpcCall) => Promise<RpcReply>

const TIMEOUT_MS = 60_000

export function refusal(code: number, message: string): RpcReply {
  return { error: { code, message } }
}

export function resultOf(reply: RpcReply): unknown {
  return 'result' in reply ? reply.result : undefined
}

/** Passes calls on as they are, and gives their errors back as values. */
export function rpcAt(url: string): Rpc {
  return async ({ method, params }) => {
    const response = await fetch(url, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    })
    return replySchema.parse(await response.json())
  }
}
