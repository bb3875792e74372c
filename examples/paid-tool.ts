// An MCP server on standard input and output, with one tool that costs a cent.
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { paidTool } from '@recourse/merchant/mcp'
import { createPaywall } from '@recourse/merchant/server'
import { z } from 'zod'
import { addressFromEnv, connection } from './connection.js'

const paywall = await createPaywall({ ...connection, operatorAddress: addressFromEnv('OPERATOR') })
const server = new McpServer({ name: 'words', version: '1.0.0' })

paidTool(
  paywall,
  { name: 'count_words', price: '$0.01', inputSchema: { text: z.string().max(10_000) } },
  ({ text }) => ({ content: [{ type: 'text', text: `${text.match(/\S+/g)?.length ?? 0}` }] }),
).addTo(server)

await server.connect(new StdioServerTransport())
process.stdin.on('end', () => paywall.close())
