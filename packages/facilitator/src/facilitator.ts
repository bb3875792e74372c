import { type Deployment, getChainConfig, type Relay, type Token } from '@recourse/core'
import { checkToken, deploymentOf, networkOf } from '@recourse/core/internal'
import { x402Facilitator } from '@x402/core/facilitator'
import type { Client } from 'viem'
import { relay } from './relay.js'
import { createScheme } from './scheme.js'

export type FacilitatorConfig = {
  publicClient: Client
  /** Pays for gas. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** The only tokens that it submits payments in. Default: the chain's USDC. */
  tokens?: readonly Token[] | undefined
}

export type Facilitator = {
  /** Upstream's facilitator, with `verify`, `settle`, `getSupported` and its hooks. */
  x402: x402Facilitator
  /** Submits a signed action to a genuine operator. */
  relay: Relay
}

/**
 * A facilitator for the payments of any genuine operator.
 *
 * @example
 * const facilitator = await createFacilitator({ publicClient, walletClient })
 * serve({ fetch: createFacilitatorApp(facilitator).fetch })
 */
export async function createFacilitator(config: FacilitatorConfig): Promise<Facilitator> {
  const { publicClient, walletClient } = config
  const deployment = deploymentOf(publicClient, config)
  const tokens = config.tokens ?? [getChainConfig(deployment.chainId).usdc]
  for (const token of tokens) await checkToken(publicClient, token, deployment.chainId)

  const context = { publicClient, walletClient, deployment, tokens }
  return {
    x402: new x402Facilitator().register(networkOf(deployment.chainId), createScheme(context)),
    relay: (call) => relay(context, call),
  }
}
