import type { Client } from '@modelcontextprotocol/sdk/client/index.js'
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js'
import {
  type CallToolRequest,
  type CallToolResult,
  CallToolResultSchema,
  ErrorCode,
} from '@modelcontextprotocol/sdk/types.js'
import { describeError } from '@recourse/core/internal/format'
import { mcp } from '@recourse/core/internal/x402'
import * as z from 'zod'

/** What a server said to one `tools/call`. */
export type ToolAnswer = {
  result: CallToolResult
  /** What it wants to be paid. */
  challenge?: object | undefined
  /** What the SDK threw: a JSON-RPC error, or that the result does not fit the tool's `outputSchema`. */
  fault?: unknown
}

const PAYMENT_CODES = [402, -32042]
/** The SDK raises these itself, when no answer has come. */
const NO_ANSWER_CODES: number[] = [ErrorCode.ConnectionClosed, ErrorCode.RequestTimeout]
const MAX_CHALLENGE_LENGTH = 256 * 1024

const challengeSchema = z.looseObject({ x402Version: z.int(), accepts: z.array(z.unknown()) })
const errorSchema = z.object({
  name: z.literal('McpError'),
  code: z.number(),
  data: z.unknown().optional(),
})

/** Sends a call once. It throws only if the server did not answer. */
export async function sendToolCall(
  client: Client,
  params: CallToolRequest['params'],
  options: RequestOptions,
): Promise<ToolAnswer> {
  // The SDK throws away a result that does not fit the tool's `outputSchema`, even if it is a challenge or was paid for.
  const received: CallToolResult[] = []
  const keeping = CallToolResultSchema.refine((result) => received.push(result))
  const fault = await client.callTool(params, keeping, options).then(
    () => undefined,
    (error: unknown) => error,
  )

  const [result] = received
  if (result) return result.isError ? { result, challenge: challengeIn(result) } : { result, fault }

  const error = errorSchema.safeParse(fault).data
  if (!error || NO_ANSWER_CODES.includes(error.code)) throw fault
  const challenge = PAYMENT_CODES.includes(error.code) ? asChallenge(error.data) : undefined
  return { result: failureOf(fault), challenge, fault }
}

export function failureOf(fault: unknown): CallToolResult {
  return { isError: true, content: [{ type: 'text', text: describeError(fault) }] }
}

export function textOf({ content: [first] }: CallToolResult): string {
  return first?.type === 'text' ? first.text : ''
}

/** A result's data: its `structuredContent`, or else its text as JSON, or else that text. */
export function dataOf(result: CallToolResult): unknown {
  try {
    return result.structuredContent ?? JSON.parse(textOf(result))
  } catch {
    return textOf(result)
  }
}

function challengeIn(result: CallToolResult): object | undefined {
  // A paywall has taken this call's payment, so a challenge in here is one that the tool itself met.
  if (result._meta?.[mcp.DELIVERY_KEY]) return undefined
  return asChallenge(result.structuredContent) ?? asChallenge(dataOf({ content: result.content }))
}

function asChallenge(data: unknown): object | undefined {
  const challenge = challengeSchema.safeParse(data).data
  return challenge && JSON.stringify(challenge).length <= MAX_CHALLENGE_LENGTH
    ? challenge
    : undefined
}
