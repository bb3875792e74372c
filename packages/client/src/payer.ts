import { type Deployment, getChainConfig, type Token } from '@recourse/core'
import {
  accountOf,
  createChainClock,
  createTermsCache,
  deploymentOf,
  httpUrlSchema,
  parseInput,
  type TermsOf,
} from '@recourse/core/internal'
import type { Address, Client } from 'viem'
import { z } from 'zod'
import { type Limits, type Policy, parsePolicy } from './policy.js'

const optionsSchema = z.object({
  /** How long to keep sending one payment to a server that gives no answer. Default: 60. */
  retrySeconds: z.number().min(0).max(3600).default(60),
  /** Where refund requests go. Default: the relay that the offer names. */
  relayUrl: httpUrlSchema.optional(),
})

export type PayerConfig = z.input<typeof optionsSchema> & {
  publicClient: Client
  /** It only signs, so it needs no ETH. */
  walletClient: Client
  deployment?: Deployment | undefined
  policy?: Policy | undefined
  /** The tokens to pay in. Default: the chain's USDC. */
  tokens?: readonly Token[] | undefined
  /** Default: the global `fetch`. */
  fetch?: ((request: Request) => Promise<Response>) | undefined
}

/** What paying for anything works with. */
export type Payer = z.output<typeof optionsSchema> & {
  publicClient: Client
  walletClient: Client
  address: Address
  deployment: Deployment
  tokens: readonly Token[]
  limits: Limits
  termsOf: TermsOf
  clock(): Promise<number>
  fetch(input: string | Request, init: RequestInit): Promise<Response>
}

export function createPayer(config: PayerConfig): Payer {
  const { publicClient, walletClient, fetch } = config
  const deployment = deploymentOf(publicClient, config)
  return {
    ...parseInput(optionsSchema, config, 'configuration'),
    publicClient,
    walletClient,
    deployment,
    address: accountOf(walletClient).address,
    tokens: config.tokens ?? [getChainConfig(deployment.chainId).usdc],
    limits: parsePolicy(config.policy ?? {}),
    termsOf: createTermsCache(publicClient, deployment),
    clock: createChainClock(publicClient),
    fetch: (input, init) =>
      fetch ? fetch(new Request(input, init)) : globalThis.fetch(input, init),
  }
}
