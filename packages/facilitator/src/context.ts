import type { Deployment, Token } from '@recourse/core'
import type { Client } from 'viem'

export type Context = {
  publicClient: Client
  walletClient: Client
  deployment: Deployment
  tokens: readonly Token[]
}

/** The most gas that the facilitator spends on one payment or one relayed action. */
export const MAX_GAS = 1_000_000n
