import { once } from 'node:events'
import { createServer, request } from 'node:http'
import { text } from 'node:stream/consumers'
import { getRequestListener } from '@hono/node-server'
import { onTestFinished } from 'vitest'

/** Serves a Node listener on loopback until the test ends. */
export async function serveNode(listener) {
  const server = createServer(listener).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

export function serveFetch(fetch) {
  return serveNode(getRequestListener(fetch, { overrideGlobalObjects: false }))
}

/** Sends a path exactly as written, which `fetch` would tidy first. */
export async function rawRequest(url, method, path) {
  const [response] = await once(request(url, { method, path }).end(), 'response')
  return { status: response.statusCode, body: await text(response) }
}

/** An RPC in front of the real one. `intercept` returns a response of its own, or nothing to pass the call on. */
export function serveRpcProxy(rpcUrl, intercept) {
  const forward = (call) =>
    fetch(rpcUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(call),
    })

  return serveFetch(async (incoming) => {
    const call = await incoming.json()
    return (await intercept(call, forward)) ?? Response.json(await (await forward(call)).json())
  })
}

export const rpcResult = ({ id }, result) => Response.json({ jsonrpc: '2.0', id, result })
export const rpcError = ({ id }, code, message) =>
  Response.json({ jsonrpc: '2.0', id, error: { code, message } })
