import { type CallToolResult, CallToolResultSchema } from '@modelcontextprotocol/sdk/types.js'
import { RecourseError } from '@recourse/core'
import { mcp } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { errorResponse, type Reply, toReply } from '../sale/reply.js'
import type { PaidToolHandler, ToolCall, ToolHooks } from './config.js'
import type { OutputCheck } from './schemas.js'

type Tool<Args> = ToolHooks<Args> & {
  handler: PaidToolHandler<Args>
  output: OutputCheck | undefined
}

/** Runs a tool as a route's handler. Whatever would not reach the payer as a success is a throw or a status of failure. */
export async function execute<Args>(tool: Tool<Args>, call: ToolCall<Args>): Promise<Reply> {
  const { name, args, sale, extra } = call
  if ((await tool.onBeforeExecution?.(call)) === false) {
    const message = 'The server declined this call, and does not charge for it.'
    return toReply(errorResponse(new HttpError(403, 'execution_blocked', message)))
  }

  const returned = await tool.handler(args, sale, extra)
  await tool.onAfterExecution?.({ ...call, result: returned })

  // The receipt is for what the SDK will send, which is only the fields that it knows.
  const result: CallToolResult = CallToolResultSchema.parse(returned)
  const fault = await tool.output?.faultOf(result.structuredContent)
  if (fault && !result.isError)
    throw new RecourseError(`The result of ${name} does not fit its outputSchema: ${fault}`)
  // Or the payer's client would throw, and hide what the error says.
  if (fault) delete result.structuredContent

  const body = Buffer.from(mcp.resultBody(result))
  if (body.length > mcp.MAX_RESULT_BYTES)
    throw new RecourseError(`The result of ${name} is over ${mcp.MAX_RESULT_BYTES} bytes.`)
  const headers = new Headers({ 'Content-Type': 'application/json' })
  return { status: result.isError ? 500 : 200, headers, body }
}
