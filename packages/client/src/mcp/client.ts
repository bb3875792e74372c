import type { Client } from '@modelcontextprotocol/sdk/client/index.js'
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js'
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js'
import { InvalidInputError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { mcp } from '@recourse/core/internal/x402'
import * as z from 'zod'
import { createEscrowFetch, type EscrowFetch, type EscrowFetchConfig } from '../fetch.js'
import type { EscrowResponse } from '../response.js'
import { McpBridge, type ToolParams } from './bridge.js'
import { type ToolExpectation, toExpectation } from './expect.js'
import { failureOf } from './tool-call.js'

export type PaidToolClientConfig = EscrowFetchConfig & {
  /** Where you connected the client. It is what `allowedHosts` judges, and the ledger records. */
  url?: string | URL | undefined
}

export type PaidCallOptions = Pick<RequestOptions, 'signal' | 'onprogress'> & {
  /** If a paid result fails it, a refund is asked for, and the call has a `complaint`. */
  expect?: ToolExpectation | undefined
}

/** The result is apart from the payment, so that it can be handed to a model as it is. */
export type PaidCall = Pick<EscrowResponse, 'payment' | 'receipt' | 'charged' | 'complaint'> & {
  result: CallToolResult
}

export type PaidToolClient = Pick<EscrowFetch, 'closeTabs'> & {
  callTool(params: ToolParams, options?: PaidCallOptions): Promise<PaidCall>
}

const objectSchema = z.record(z.string(), z.unknown())
const paramsSchema = z.strictObject({
  name: z.string().min(1).max(256),
  arguments: objectSchema.optional(),
  _meta: objectSchema.optional(),
})
const urlSchema = z.url({ protocol: /^(http|ws)s?$/ }).max(2048)

/**
 * Wraps an MCP client, so that a tool which asks for payment is paid once, within the policy.
 *
 * @example
 * const paying = createPaidToolClient(client, { publicClient, walletClient, url, policy: { perRequest: '0.05' } })
 * const { result, payment, receipt } = await paying.callTool({ name: 'weather', arguments: { city: 'Oslo' } })
 */
export function createPaidToolClient(client: Client, config: PaidToolClientConfig): PaidToolClient {
  const host = hostOf(config)
  const bridge = new McpBridge(client)
  const { fetch: outside = (request) => globalThis.fetch(request) } = config
  const fetch = createEscrowFetch({
    ...config,
    // A relay and an arbiter are always at an HTTP URL.
    fetch: (request) =>
      request.url.startsWith(mcp.PROTOCOL) ? bridge.send(request) : outside(request),
  })

  return {
    closeTabs: fetch.closeTabs,

    async callTool(given, { signal, onprogress, expect } = {}) {
      const params = parseInput(paramsSchema, given, 'call')
      const call = bridge.begin(params, onprogress)
      try {
        const response = await fetch(mcp.urlOf(host, params.name), {
          ...call.init,
          signal,
          expect: expect === undefined ? undefined : toExpectation(expect, call),
        })
        const { payment, receipt, charged, complaint } = response
        const { result, fault } = call.answerTo(response)
        // Once there is a payment, the caller needs it more than the SDK's exception.
        if (fault && !payment) throw fault
        return { result: fault ? failureOf(fault) : result, payment, receipt, charged, complaint }
      } finally {
        call.end()
      }
    },
  }
}

/** Never the server's own word, in its name or its challenge. */
function hostOf({ url, policy }: PaidToolClientConfig): string {
  if (url !== undefined) {
    const { protocol, hostname, port } = new URL(parseInput(urlSchema, `${url}`, 'url'))
    return `${hostname}:${port || (/^(https|wss):$/.test(protocol) ? 443 : 80)}`
  }
  if (!policy?.allowedHosts) return 'unnamed.invalid'
  throw new InvalidInputError(
    'The policy has allowedHosts, and no `url` says where the server is.',
    {
      details:
        'Pass the URL that you connected to. For a server on stdio, choose one that the policy lists.',
    },
  )
}
