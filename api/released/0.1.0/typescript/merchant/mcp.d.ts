export type { PaidToolConfig, PaidToolHandler, ToolCall, ToolHooks } from './mcp/config.js';
export { type PaidTool, paidTool } from './mcp/tool.js';
