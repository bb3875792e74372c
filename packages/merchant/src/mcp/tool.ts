import type { McpServer, RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import type { Paywall } from '../paywall/paywall.js'
import type { FinishedSale } from '../sale/hooks.js'
import type { OfInput } from '../sale/route.js'
import type { Sale } from '../sale/sale.js'
import type {
  ArgumentsOf,
  Extra,
  OfArguments,
  PaidToolConfig,
  PaidToolHandler,
  ToolSchema,
} from './config.js'
import { execute } from './execute.js'
import { type ToolInput, toIncoming } from './request.js'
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

  function ofArguments<T extends string>(
    field: T | OfArguments<Args, T>,
  ): T | OfInput<T, ToolInput> {
    return typeof field === 'function'
      ? async ({ given }) => field(await input.parse(given))
      : field
  }

  const { grant, validate } = terms
  const route = paywall.route<ToolInput>({
    ...terms,
    price: ofArguments(terms.price),
    receiver: terms.receiver && ofArguments(terms.receiver),
    orderTerms: terms.orderTerms && ofArguments(terms.orderTerms),
    grant: typeof grant === 'function' ? ({ toRequest }) => grant(toRequest()) : grant,
    validate: validate && (async ({ given }) => validate(await input.parse(given))),
    description: description?.slice(0, 500),
  })

  async function call(
    { server }: McpServer,
    given: Record<string, unknown>,
    extra: Extra,
  ): Promise<CallToolResult> {
    const args = await input.parse(given)
    let ran: Sale | undefined
    let finished: FinishedSale | undefined
    const reply = await route.sell(
      toIncoming(name, given, extra),
      (sale) => {
        ran = sale
        return execute(tool, { name, args, sale, extra })
      },
      (sale) => {
        finished = sale
      },
    )
    const result = await toResult(reply)

    const settlement = settlementOf(reply)
    if (onAfterSettlement && finished?.isServed && settlement) {
      // An `exact` payment may settle only on a retry, for which the tool does not run.
      const sale = ran ?? { ...finished, use() {}, signal: extra.signal }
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
