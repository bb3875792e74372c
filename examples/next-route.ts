// In Next.js this is app/api/words/[text]/route.ts.
import { createPaywall } from '@recourse/merchant/server'
import { addressFromEnv, connection } from './connection.js'

const paywall = await createPaywall({
  ...connection,
  operatorAddress: addressFromEnv('OPERATOR'),
  keeper: false, // a host that sleeps between requests needs `recourse keeper` elsewhere
})

export const GET = paywall.protect(
  { price: '$0.10' },
  async (_request, sale, { params }: { params: Promise<{ text: string }> }) => {
    const words = (await params).text.split('-').slice(0, 10)
    sale.use(BigInt(words.length) * 10_000n) // a cent a word; the rest of the price goes back
    return Response.json(words)
  },
)
