import type { McpServer, RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js';
import type { Paywall } from '../paywall/paywall.js';
import type { ArgumentsOf, PaidToolConfig, PaidToolHandler, ToolSchema } from './config.js';
export type PaidTool = {
    /** Registers the tool. A stateless transport has a server for each request, and one tool serves them all. */
    addTo(server: McpServer): Pick<RegisteredTool, 'enable' | 'disable' | 'remove'>;
};
/**
 * An MCP tool that runs only once its price is in escrow, and is refunded if it fails. It throws at once if the
 * configuration is wrong.
 *
 * @example
 * const config = { name: 'weather', price: '$0.01', inputSchema: { city: z.string() } }
 * paidTool(paywall, config, ({ city }) => ({ content: [{ type: 'text', text: `Clear in ${city}` }] })).addTo(server)
 */
export declare function paidTool<Input extends ToolSchema = Record<string, never>>(paywall: Paywall, config: PaidToolConfig<Input>, handler: PaidToolHandler<ArgumentsOf<Input>>): PaidTool;
