import { type Call, type Deployment, getChainConfig, type Relay, type Token } from '@recourse/core'
import { checkToken, createChainClock, deploymentOf } from '@recourse/core/internal/chain'
import { createTermsCache } from '@recourse/core/internal/payment'
import { networkOf } from '@recourse/core/internal/x402'
import type { FollowOptions, GasOptions, Runtime } from '@recourse/runtime'
import { openSender, startFollower } from '@recourse/runtime/internal/chain'
import { startService } from '@recourse/runtime/internal/service'
import { x402Facilitator } from '@x402/core/facilitator'
import { BAZAAR } from '@x402/extensions/bazaar'
import type { Client } from 'viem'
import { createCataloguer } from './catalogue.js'
import type { FacilitatorContext } from './context.js'
import { createEscrowScheme } from './escrow/scheme.js'
import { createExactScheme } from './exact.js'
import { relay } from './relay.js'
import { facilitatorTables } from './store/tables.js'

export type FacilitatorConfig = FollowOptions & {
  publicClient: Client
  /** Pays for gas. Its account must sign locally. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** The only tokens that it submits payments in. Default: the chain's USDC. */
  tokens?: readonly Token[] | undefined
  /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
  runtime?: Runtime | undefined
  gas?: GasOptions | undefined
  /** Whether it follows the chain, for merchants' totals. Default: true. */
  index?: boolean | undefined
}

export type Facilitator = {
  /** Upstream's facilitator, with `verify`, `settle`, `getSupported` and its hooks. */
  x402: x402Facilitator
  /** Submits a signed action to a genuine operator. */
  relay: Relay
  close(): Promise<void>
  /** @internal */
  readonly context: FacilitatorContext
}

/**
 * A facilitator for `exact`, and for the `auth-capture` payments of any genuine operator.
 *
 * @example
 * const facilitator = await startFacilitator({ publicClient, walletClient })
 * serve({ fetch: createFacilitatorApp(facilitator).fetch })
 */
export async function startFacilitator(config: FacilitatorConfig): Promise<Facilitator> {
  const { publicClient, index = true } = config
  const deployment = deploymentOf(publicClient, config)
  const { chainId } = deployment
  const tokens = config.tokens ?? [getChainConfig(chainId).usdc]
  for (const token of tokens) await checkToken(publicClient, token, chainId)

  return startService(async (cleanup) => {
    const { runtime, sender } = await openSender(config, chainId, facilitatorTables, cleanup)
    if (index) cleanup.add(startFollower(runtime, publicClient, deployment, config).stop)

    const termsOf = createTermsCache(publicClient, deployment)
    const context = {
      publicClient,
      deployment,
      tokens,
      runtime,
      sender,
      termsOf,
      clock: createChainClock(publicClient),
    }
    const x402 = new x402Facilitator()
      .register(networkOf(chainId), createEscrowScheme(context))
      .register(networkOf(chainId), createExactScheme(context))
      .registerExtension(BAZAAR)
      .onAfterSettle(createCataloguer(runtime))

    return { x402, context, relay: (call: Call) => relay(context, call) }
  })
}
