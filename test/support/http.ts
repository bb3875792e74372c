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

/** A port that is free now, for a program that cannot pick one itself. */
export async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')
  return port
}

/** Sends a path exactly as written, which `fetch` would tidy first. */
export async function rawRequest(url, method, path) {
  const [response] = await once(request(url, { method, path }).end(), 'response')
  return { status: response.statusCode, body: await text(response) }
}

/** An RPC in front of the real one. `intercept` returns a response of its own, or nothing to pass the call on. */
export function serveRpcProxy(rpcUrl, intercept) {
  const pass = (call) =>
    fetch(rpcUrl, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(call),
    })

  return serveFetch(async (incoming) => {
    const call = await incoming.json()
    return (await intercept(call, pass)) ?? Response.json(await (await pass(call)).json())
  })
}

export const rpcResult = ({ id }, result) => Response.json({ jsonrpc: '2.0', id, result })
export const rpcError = ({ id }, code, message) =>
  Response.json({ jsonrpc: '2.0', id, error: { code, message } })

/** Passes a request on to another server, as a reverse proxy would. */
export async function forward(request, origin) {
  const { pathname, search } = new URL(request.url)
  const { method } = request
  const headers = [...request.headers].filter(
    ([name]) => !/^(host|connection|transfer-encoding)$/.test(name),
  )
  const body = method === 'GET' ? undefined : await request.arrayBuffer()
  const response = await fetch(origin + pathname + search, { method, headers, body })
  return new Response(response.body && (await response.arrayBuffer()), response)
}

/** A promise that a test resolves when it is ready. */
export function gate() {
  let open
  const opened = new Promise((resolve) => {
    open = resolve
  })
  return { open, opened }
}
