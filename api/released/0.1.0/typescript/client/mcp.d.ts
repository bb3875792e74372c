export { createPaidToolClient, type PaidCall, type PaidCallOptions, type PaidToolClient, type PaidToolClientConfig, } from './mcp/client.js';
export type { ToolExpectation } from './mcp/expect.js';
