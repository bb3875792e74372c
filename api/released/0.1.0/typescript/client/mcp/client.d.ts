import type { Client } from '@modelcontextprotocol/sdk/client/index.js';
import type { RequestOptions } from '@modelcontextprotocol/sdk/shared/protocol.js';
import type { CallToolResult } from '@modelcontextprotocol/sdk/types.js';
import { type EscrowFetch, type EscrowFetchConfig } from '../fetch.js';
import type { EscrowResponse } from '../response.js';
import { type ToolParams } from './bridge.js';
import { type ToolExpectation } from './expect.js';
export type PaidToolClientConfig = EscrowFetchConfig & {
    /** Where you connected the client. It is what `allowedHosts` judges, and the ledger records. */
    url?: string | URL | undefined;
};
export type PaidCallOptions = Pick<RequestOptions, 'signal' | 'onprogress'> & {
    /** If a paid result fails it, a refund is asked for, and the call has a `complaint`. */
    expect?: ToolExpectation | undefined;
};
/** The result is apart from the payment, so that it can be handed to a model as it is. */
export type PaidCall = Pick<EscrowResponse, 'payment' | 'receipt' | 'charged' | 'complaint'> & {
    result: CallToolResult;
};
export type PaidToolClient = Pick<EscrowFetch, 'closeTabs'> & {
    callTool(params: ToolParams, options?: PaidCallOptions): Promise<PaidCall>;
};
/**
 * Wraps an MCP client, so that a tool which asks for payment is paid once, within the policy.
 *
 * @example
 * const paying = createPaidToolClient(client, { publicClient, walletClient, url, policy: { perRequest: '0.05' } })
 * const { result, payment, receipt } = await paying.callTool({ name: 'weather', arguments: { city: 'Oslo' } })
 */
export declare function createPaidToolClient(client: Client, config: PaidToolClientConfig): PaidToolClient;
