export {
  createPayingClient,
  type PaidCall,
  type PayingCallOptions,
  type PayingClient,
  type PayingClientConfig,
} from './mcp/client.js'
export type { ToolExpectation } from './mcp/expect.js'
