import type { McpServer, RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { LRUCache } from 'lru-cache'
import type { Hash } from 'viem'
import * as z from 'zod'
import { digestOf } from '../delivery/digest.js'
import type { Paywall } from '../paywall/paywall.js'
import type { OfRequest } from '../paywall/route.js'
import type { Sale } from '../paywall/sale.js'
import type {
  ArgumentsOf,
  Extra,
  OfArguments,
  PaidToolConfig,
  PaidToolHandler,
  ToolSchema,
} from './config.js'
import { execute } from './execute.js'
import { argumentsIn, toRequest } from './request.js'
import { settlementOf, toResult } from './result.js'
import { checkInput, checkOutput } from './schemas.js'

export type PaidTool = {
  /** Registers the tool. A stateless transport has a server for each request, and one tool serves them all. */
  addTo(server: McpServer): Pick<RegisteredTool, 'enable' | 'disable' | 'remove'>
}

const nameSchema = z
  .string()
  .regex(
    /^\w[\w.-]{0,127}$/,
    'must be 1 to 128 letters, digits, "_", and after the first "." or "-"',
  )

/**
 * An MCP tool that runs only once its price is in escrow, and is refunded if it fails. It throws at once if the
 * configuration is wrong.
 *
 * @example
 * const config = { name: 'weather', price: '$0.01', inputSchema: { city: z.string() } }
 * paidTool(paywall, config, ({ city }) => ({ content: [{ type: 'text', text: `Clear in ${city}` }] })).addTo(server)
 */
export function paidTool<Input extends ToolSchema = Record<string, never>>(
  paywall: Paywall,
  config: PaidToolConfig<Input>,
  handler: PaidToolHandler<ArgumentsOf<Input>>,
): PaidTool {
  type Args = ArgumentsOf<Input>
  const { name, title, description, annotations, _meta, inputSchema, outputSchema, ...sold } =
    config
  const { onBeforeExecution, onAfterExecution, onAfterSettlement, ...terms } = sold
  parseInput(nameSchema, name, 'tool name')
  const input = checkInput(inputSchema)
  const output = outputSchema && checkOutput(outputSchema)
  const tool = { handler, output, onBeforeExecution, onAfterExecution }
  /** Sales that have run and are not announced yet. An `exact` payment may settle only on a retry. */
  const unannounced = new LRUCache<Hash, Sale>({ max: 10_000 })

  function ofRequest<T extends string>(field: T | OfArguments<Args, T>): T | OfRequest<T> {
    if (typeof field !== 'function') return field
    return async (request) => field(await input.parse(await argumentsIn(request)))
  }

  const sell = paywall.protect(
    {
      ...terms,
      price: ofRequest(terms.price),
      receiver: terms.receiver && ofRequest(terms.receiver),
      orderTerms: terms.orderTerms && ofRequest(terms.orderTerms),
      description: description?.slice(0, 500),
    },
    async (request, sale, args: Args, extra: Extra) => {
      const response = await execute(tool, { name, args, sale, extra })
      if (onAfterSettlement && response.ok && sale.kind !== 'granted')
        unannounced.set(paymentIn(request), sale)
      return response
    },
  )

  async function call(
    { server }: McpServer,
    given: Record<string, unknown>,
    extra: Extra,
  ): Promise<CallToolResult> {
    const request = toRequest(name, given, extra)
    const args = await input.parse(given)
    const response = await sell(request, args, extra)
    const result = await toResult(response)

    const settlement = onAfterSettlement && response.status === 200 && settlementOf(response)
    const sale = settlement && unannounced.get(paymentIn(request))
    if (sale) {
      unannounced.delete(paymentIn(request))
      const announce = async () =>
        onAfterSettlement({ name, args, sale, extra, settlement, result: structuredClone(result) })
      announce().catch((cause: unknown) => {
        const message = `onAfterSettlement of ${name} failed: ${describeError(cause)}`
        server.onerror?.(new RecourseError(message, { cause }))
      })
    }
    return result
  }

  const listing = { title, description, annotations, _meta }
  return {
    addTo: (server) =>
      server.registerTool(
        name,
        { ...listing, inputSchema: input.listed, outputSchema: output?.listed },
        (given, extra) => call(server, given, extra),
      ),
  }
}

const paymentIn = ({ headers }: Request): Hash => digestOf(headers.get('PAYMENT-SIGNATURE') ?? '')
