import type { OperatorTerms, PaymentInfo, Token } from '@recourse/core'
import type { Address, Hash } from 'viem'

type PurchaseBase = {
  chainId: number
  /** In the token's smallest unit. Of a tab, its deposit. */
  amount: bigint
  token: Token
  receiver: Address
  /** What is bought, without its query. A transfer has none. */
  url: string | undefined
}

export type EscrowPurchase = PurchaseBase & {
  scheme: 'auth-capture' | 'tab'
  refundable: true
  terms: OperatorTerms
}

export type FinalPurchase = PurchaseBase & {
  scheme: 'exact' | 'mpp' | 'transfer'
  refundable: false
}

/** What the wallet is about to sign for. */
export type Purchase = EscrowPurchase | FinalPurchase

export type EscrowPayment = EscrowPurchase & {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  /** Where the merchant says that signed actions are submitted for free. Pass it to `relayAt`. */
  relayUrl: string | undefined
  /** Where the merchant says that the arbiter's service is. Pass it to `createArbiterApi`. */
  arbiterUrl: string | undefined
}

/** An ERC-3009 transfer straight to the receiver. */
export type FinalPayment = FinalPurchase & {
  /** The EIP-712 hash of the transfer. */
  paymentHash: Hash
  nonce: Hash
  validBefore: number
}

export type Payment = EscrowPayment | FinalPayment
