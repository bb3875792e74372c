import type { Client } from '@modelcontextprotocol/sdk/client/index.js'
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js'
import { RecourseError } from '@recourse/core'
import { decodeHeader, encodeHeader, mcp } from '@recourse/core/internal/x402'
import * as z from 'zod'
import { toResponse } from './response.js'
import { sendToolCall, type ToolAnswer } from './tool-call.js'

/** A tool call in progress. `init` is the request that the paying fetch sends for it. */
export type PendingCall = {
  init: RequestInit
  /** The answer that one of its responses stands for. */
  answerTo(response: Response): ToolAnswer
  end(): void
}

export type ToolParams = {
  name: string
  arguments?: Record<string, unknown> | undefined
  _meta?: Record<string, unknown> | undefined
}

type CallState = Pick<RequestOptions, 'onprogress'> & { answers: ToolAnswer[] }

/** These three headers never leave the process. */
const CALL_HEADER = 'Tool-Call'
const META_HEADER = 'Tool-Meta'
const ANSWER_HEADER = 'Tool-Answer'
/** Past the longest `timeoutSeconds`, so that the request's signal decides. */
const SDK_TIMEOUT_MS = 2 * 3600 * 1000

const objectSchema = z.record(z.string(), z.unknown())
const bodySchema = z.object({ name: z.string(), arguments: objectSchema })

/** Carries a paying fetch's requests over an MCP client. Each is complete in itself, since a tab is closed long after its call. */
export class McpBridge {
  readonly #running = new Map<string | null, CallState>()
  #calls = 0

  constructor(private readonly client: Client) {}

  begin(params: ToolParams, onprogress: RequestOptions['onprogress']): PendingCall {
    const id = `${++this.#calls}`
    const body = mcp.callBody(params.name, params.arguments)
    const meta = encodeHeader({ ...params._meta, [mcp.PAYMENT_KEY]: undefined })
    const answers: ToolAnswer[] = []
    this.#running.set(id, { onprogress, answers })

    return {
      init: { method: 'POST', body, headers: { [CALL_HEADER]: id, [META_HEADER]: meta } },
      answerTo({ headers }) {
        const answer = answers[Number(headers.get(ANSWER_HEADER) ?? Number.NaN)]
        if (answer) return answer
        throw new RecourseError(`The response is not one to the call of ${params.name}.`)
      },
      end: () => void this.#running.delete(id),
    }
  }

  async send(request: Request): Promise<Response> {
    const { headers } = request
    const running = this.#running.get(headers.get(CALL_HEADER))
    const credential = headers.get('PAYMENT-SIGNATURE') ?? headers.get('X-PAYMENT')
    const _meta = {
      ...objectSchema.parse(decodeHeader(headers.get(META_HEADER) ?? '')),
      ...(credential && { [mcp.PAYMENT_KEY]: decodeHeader(credential) }),
    }

    const answer = await sendToolCall(
      this.client,
      { ...bodySchema.parse(await request.json()), _meta },
      { signal: request.signal, timeout: SDK_TIMEOUT_MS, onprogress: running?.onprogress },
    ).catch((error: unknown) => {
      request.signal.throwIfAborted()
      throw error
    })

    const response = toResponse(answer)
    if (running) response.headers.set(ANSWER_HEADER, `${running.answers.push(answer) - 1}`)
    return response
  }
}
