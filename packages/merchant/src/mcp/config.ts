import type {
  AnySchema,
  SchemaOutput,
  ShapeOutput,
  ZodRawShapeCompat,
} from '@modelcontextprotocol/sdk/server/zod-compat.js'
import type { RequestHandlerExtra } from '@modelcontextprotocol/sdk/shared/protocol.js'
import type {
  CallToolResult,
  ServerNotification,
  ServerRequest,
  ToolAnnotations,
} from '@modelcontextprotocol/sdk/types.js'
import type { SettleResponse } from '@x402/core/types'
import type { Address } from 'viem'
import type { Route, Validity } from '../sale/route.js'
import type { Sale } from '../sale/sale.js'

/** A zod object or its shape, as the SDK takes them. */
export type ToolSchema = ZodRawShapeCompat | AnySchema

export type ArgumentsOf<Input> = Input extends ZodRawShapeCompat
  ? ShapeOutput<Input>
  : SchemaOutput<Input>

export type Extra = RequestHandlerExtra<ServerRequest, ServerNotification>

export type OfArguments<Args, T> = (args: Args) => T | Promise<T>

export type ToolCall<Args> = { name: string; args: Args; sale: Sale; extra: Extra }

/** None of them runs for a challenge, or again for a result that is replayed. */
export type ToolHooks<Args> = {
  /** The payment is in escrow. On `false` or a throw, the tool does not run and the payment goes back. */
  onBeforeExecution?: ((call: ToolCall<Args>) => unknown) | undefined
  /** The tool has returned, perhaps with `isError`. On a throw, the result is withheld and the payment goes back. */
  onAfterExecution?: ((call: ToolCall<Args> & { result: CallToolResult }) => unknown) | undefined
  /** The call is charged. The result does not wait for this, and a throw goes to the server's `onerror`. */
  onAfterSettlement?:
    | ((call: ToolCall<Args> & { result: CallToolResult; settlement: SettleResponse }) => unknown)
    | undefined
}

export type PaidToolConfig<Input extends ToolSchema> = ToolHooks<ArgumentsOf<Input>> &
  Pick<Route, 'grant' | 'transferMethods' | 'exact' | 'tab' | 'extensions' | 'maxRequestBytes'> & {
    name: string
    title?: string | undefined
    description?: string | undefined
    inputSchema?: Input | undefined
    outputSchema?: ToolSchema | undefined
    annotations?: ToolAnnotations | undefined
    _meta?: Record<string, unknown> | undefined
    /** These four are a route's, except that a function is given the arguments. */
    price: string | OfArguments<ArgumentsOf<Input>, string>
    receiver?: Address | OfArguments<ArgumentsOf<Input>, Address> | undefined
    orderTerms?: string | OfArguments<ArgumentsOf<Input>, string> | undefined
    validate?: OfArguments<ArgumentsOf<Input>, Validity> | undefined
  }

export type PaidToolHandler<Args> = (
  args: Args,
  sale: Sale,
  extra: Extra,
) => CallToolResult | Promise<CallToolResult>
