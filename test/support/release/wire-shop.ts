// The merchant's side of the recorded conversations.
import { paidTool } from '@recourse/merchant/mcp'
import { z } from 'zod'
import { openPaywall } from '../shop.js'
import { connectTo, serveTools } from '../tools.js'

export const SHOP = 'https://shop.example'

const price = '$0.01'
const weather = () => Response.json({ sky: 'klar ☀' })
const routes = {
  '/weather': [{ price }, weather],
  '/dear': [{ price: '$0.02' }, weather],
  '/permit2': [{ price, transferMethods: ['permit2'] }, weather],
  '/exact': [{ price, exact: true }, weather],
  '/mpp': [{ price, mpp: true }, weather],
  '/tick': [{ price: '$0.001', tab: true }, weather],
  '/broken': [{ price }, () => Response.json({ error: 'Out of order.' }, { status: 500 })],
  '/echo': [
    { price, maxRequestBytes: 16, orderTerms: 'The same text back.' },
    async (request) => new Response(await request.text()),
  ],
}

export const toRequest = ({ url, method, headers, body }) =>
  new Request(url, { method, headers, body: body || undefined })

export const toResponse = ({ status, headers, body }) =>
  new Response(body || null, { status, headers })

/** A request or a response as plain data. */
export async function toMessage(message) {
  const { method, url, status } = message
  const head = message instanceof Request ? { method, url } : { status }
  return { ...head, headers: Object.fromEntries(message.headers), body: await message.text() }
}

/** Today's paywall. `answer` takes an HTTP request or a tool call as plain data, and `runs` counts its handlers' runs. */
export async function openWireShop(devnet) {
  const { paywall } = await openPaywall(devnet, { publicUrl: SHOP })
  let runs = 0
  const counted =
    (handler) =>
    (...args) => {
      runs++
      return handler(...args)
    }

  const tool = paidTool(
    paywall,
    { name: 'weather', price, inputSchema: { city: z.string() } },
    counted(({ city }) => ({
      content: [{ type: 'text', text: city }],
      isError: city === 'Atlantis',
    })),
  )
  const tools = await connectTo(await serveTools([tool]))

  async function answer(request) {
    if (request.toolCall) return tools.callTool(request.toolCall)
    const [route, handler] = routes[new URL(request.url).pathname]
    return toMessage(await paywall.protect(route, counted(handler))(toRequest(request)))
  }
  return { answer, runs: () => runs }
}
