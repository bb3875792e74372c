import { type Call, type Deployment, getChainConfig, type Relay, type Token } from '@recourse/core'
import { checkToken, createChainClock, deploymentOf } from '@recourse/core/internal/chain'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { createTermsCache } from '@recourse/core/internal/payment'
import { networkOf } from '@recourse/core/internal/x402'
import type { FollowOptions, GasOptions, Runtime } from '@recourse/runtime'
import { openSender } from '@recourse/runtime/internal/chain'
import { startService } from '@recourse/runtime/internal/service'
import { x402Facilitator } from '@x402/core/facilitator'
import { BAZAAR } from '@x402/extensions/bazaar'
import type { Address, Client } from 'viem'
import * as z from 'zod'
import { createCataloguer } from './catalogue.js'
import type { FacilitatorContext } from './context.js'
import { createEscrowScheme } from './escrow/scheme.js'
import { createExactScheme } from './exact.js'
import { startMonitor } from './monitor.js'
import { createRelay, type LimitedRelay } from './relay/relay.js'
import { facilitatorTables } from './store/tables.js'
import { DEFAULT_WALLET_FACTORIES } from './wallets.js'

const optionsSchema = z.object({
  walletFactories: z
    .array(addressSchema)
    .max(1000)
    .default([...DEFAULT_WALLET_FACTORIES]),
  maxPendingPayments: z.int().positive().default(10_000),
  maxQueueSeconds: z.number().min(0.01).max(600).default(60),
})

export type FacilitatorConfig = FollowOptions & {
  publicClient: Client
  /** Pays for gas. Its account must sign locally. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** The only tokens that it submits payments in. Default: the chain's USDC. */
  tokens?: readonly Token[] | undefined
  /** The only factories that it calls, to deploy a payer's smart wallet. Default: `DEFAULT_WALLET_FACTORIES`. */
  walletFactories?: readonly Address[] | undefined
  /** How many escrow payments may be on their way into a block. One more gets a 503. Default: 10,000. */
  maxPendingPayments?: number | undefined
  /** How long an escrow payment may wait for its turn. Then it gets a 503, and is not sent. Default: 60. */
  maxQueueSeconds?: number | undefined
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
  /** @internal */
  readonly limitedRelay: LimitedRelay
}

/**
 * A facilitator for `exact`, and for the `auth-capture` payments of any genuine operator.
 *
 * @example
 * const facilitator = await startFacilitator({ publicClient, walletClient })
 * serve({ fetch: createFacilitatorApp(facilitator).fetch })
 */
export async function startFacilitator(config: FacilitatorConfig): Promise<Facilitator> {
  const { publicClient } = config
  const options = parseInput(optionsSchema, config, 'configuration')
  const deployment = deploymentOf(publicClient, config)
  const { chainId } = deployment
  const tokens = config.tokens ?? [getChainConfig(chainId).usdc]
  for (const token of tokens) await checkToken(publicClient, token, chainId)

  return startService(async (cleanup) => {
    const { runtime, sender } = await openSender(config, chainId, facilitatorTables, cleanup)
    const monitor = startMonitor({ publicClient, deployment, runtime, sender }, config, cleanup)

    const termsOf = createTermsCache(publicClient, deployment)
    const context = {
      ...options,
      publicClient,
      deployment,
      tokens,
      runtime,
      sender,
      termsOf,
      monitor,
      clock: createChainClock(publicClient),
    }
    const x402 = new x402Facilitator()
      .register(networkOf(chainId), createEscrowScheme(context))
      .register(networkOf(chainId), createExactScheme(context))
      .registerExtension(BAZAAR)
      .onAfterSettle(createCataloguer(runtime))

    const limitedRelay = createRelay(context)
    return { x402, context, limitedRelay, relay: (call: Call) => limitedRelay(call) }
  })
}
