import type { Deployment, Token } from '@recourse/core'
import type { ChainClock } from '@recourse/core/internal/chain'
import type { TermsOf } from '@recourse/core/internal/payment'
import type { Runtime } from '@recourse/runtime'
import type { Sender } from '@recourse/runtime/internal/chain'
import type { Monitor } from '@recourse/runtime/internal/service'
import { type Address, type Client, isAddress, isAddressEqual } from 'viem'

export type FacilitatorContext = {
  publicClient: Client
  deployment: Deployment
  tokens: readonly Token[]
  walletFactories: readonly Address[]
  maxPendingPayments: number
  maxQueueSeconds: number
  runtime: Runtime
  sender: Sender
  termsOf: TermsOf
  clock: ChainClock
  monitor: Monitor
}

/** The most gas that the facilitator spends on one payment or one relayed action. */
export const MAX_GAS = 1_000_000n

export function isListed({ tokens }: FacilitatorContext, token: string): boolean {
  return isAddress(token) && tokens.some(({ address }) => isAddressEqual(address, token))
}
