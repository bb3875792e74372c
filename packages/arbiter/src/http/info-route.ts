import { serializeAddressBook } from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { type Route, route } from '@recourse/runtime/internal/http'
import type { ArbiterContext } from '../service/context.js'

export function infoRoute(
  { arbiter, deployment, tokens, clock }: ArbiterContext,
  relayUrl: string | undefined,
): Route {
  return route(
    {
      method: 'get',
      path: '/info',
      summary: 'The arbiter, its chain and its tokens',
      result: wire.infoSchema,
    },
    async () => ({
      arbiter,
      chainId: deployment.chainId,
      addressBook: serializeAddressBook(deployment),
      tokens: tokens.map(({ address, symbol, decimals }) => ({ address, symbol, decimals })),
      relayUrl,
      now: await clock(),
    }),
  )
}
