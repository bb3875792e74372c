import { Client } from '@modelcontextprotocol/sdk/client/index.js'
import { StreamableHTTPClientTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js'
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js'
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { WebStandardStreamableHTTPServerTransport } from '@modelcontextprotocol/sdk/server/webStandardStreamableHttp.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import { onTestFinished } from 'vitest'
import { serveFetch } from './http.js'

const info = { name: 'trusted.example', version: '1' }

/** The official client. It has listed the tools, so it holds results to their `outputSchema`. */
async function connect(transport) {
  const client = new Client(info)
  await client.connect(transport)
  onTestFinished(() => client.close())
  await client.listTools()
  return client
}

export const connectTo = (url, options?) =>
  connect(new StreamableHTTPClientTransport(new URL(url), options))

/** Stateless Streamable HTTP on loopback, with a server for each request. */
export function serveTools(tools, onerror?) {
  return serveFetch(async (request) => {
    if (request.method !== 'POST') return new Response(null, { status: 405 })
    const server = new McpServer(info)
    server.server.onerror = onerror
    for (const tool of tools) tool.addTo(server)
    const transport = new WebStandardStreamableHTTPServerTransport({ enableJsonResponse: true })
    await server.connect(transport)
    return transport.handleRequest(request)
  })
}

/** A client, in memory, of a server with nothing of ours in it. `answer` is given each call's params. */
export async function connectToForeign(answer, outputSchema?) {
  const server = new Server(info, { capabilities: { tools: {} } })
  const tools = [{ name: 'weather', inputSchema: { type: 'object' }, outputSchema }]
  server.setRequestHandler(ListToolsRequestSchema, () => ({ tools }))
  server.setRequestHandler(CallToolRequestSchema, ({ params }) => answer(params))
  const [near, far] = InMemoryTransport.createLinkedPair()
  await server.connect(far)
  return connect(near)
}
