// In Next.js this is app/api/words/[text]/route.ts.
import { connect } from '@recourse/core'
import { createPaywall } from '@recourse/merchant/server'

type Context = { params: Promise<{ text: string }> }
type Handler = (request: Request, context: Context) => Promise<Response>

async function openRoute(): Promise<Handler> {
  const { PRIVATE_KEY, RPC_URL, OPERATOR = '' } = process.env
  const paywall = await createPaywall({
    ...connect({ network: 'anvil', privateKey: PRIVATE_KEY, rpcUrl: RPC_URL }),
    operatorAddress: OPERATOR,
    keeper: false, // a host that sleeps between requests needs `recourse keeper` elsewhere
  })

  return paywall.protect({ price: '$0.10' }, async (_request, sale, { params }: Context) => {
    const words = (await params).text.split('-').slice(0, 10)
    sale.use(BigInt(words.length * 10_000)) // a cent a word; the rest of the price goes back
    return Response.json(words)
  })
}

// `next build` loads this file too, so the paywall waits for the first request.
let route: Promise<Handler> | undefined

export async function GET(request: Request, context: Context): Promise<Response> {
  route ??= openRoute().catch((error) => {
    route = undefined // the next request tries again
    throw error
  })
  return (await route)(request, context)
}
