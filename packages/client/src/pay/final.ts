import { InvalidInputError } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { formatTime } from '@recourse/core/internal/format'
import { erc3009Abi, randomSalt } from '@recourse/core/internal/payment'
import { type Address, type Hash, type Hex, hashTypedData, numberToHex } from 'viem'
import { readContract, signTypedData } from 'viem/actions'
import type { Payer } from '../payer.js'
import type { FinalPayment } from '../payment.js'
import { checkPurchase } from '../policy/rules.js'
import { type Transfer, transferWithAuthorization } from './erc3009.js'
import { balanceOf, MAX_SIGNATURE_SECONDS, requireBalance, requireToken } from './funds.js'
import type { PreparedPayment } from './reserve-and-sign.js'

export type SignedTransfer = { authorization: Transfer; signature: Hex }

type FinalPaymentParameters = Pick<FinalPayment, 'scheme' | 'url' | 'amount' | 'receiver'> & {
  asset: Address
  /** When the signature must lapse at the latest, given the chain's time. */
  expiry(now: number): number
  nonce?: Hash
}

/** A transfer straight to the receiver, under the token's own EIP-712 name and never the one that a server gives. */
export async function prepareFinalPayment(
  payer: Payer,
  {
    asset,
    expiry,
    nonce = numberToHex(randomSalt(), { size: 32 }),
    ...about
  }: FinalPaymentParameters,
): Promise<PreparedPayment<FinalPayment, SignedTransfer>> {
  const { chainId, walletClient, address: from } = payer
  const token = requireToken(payer, asset)
  const purchase = { ...about, refundable: false, chainId, token } as const
  checkPurchase(purchase, payer.limits)

  const [now, balance] = await Promise.all([payer.clock(), balanceOf(payer, token)])
  requireBalance(balance, about.amount, token)
  const validBefore = Math.min(expiry(now), now + MAX_SIGNATURE_SECONDS)
  if (validBefore <= now)
    throw new InvalidInputError(
      `It has expired by the chain's clock, which says ${formatTime(now)}.`,
    )

  const authorization: Transfer = {
    from,
    to: about.receiver,
    value: `${about.amount}`,
    validAfter: '0',
    validBefore: `${validBefore}`,
    nonce,
  }
  const typed = transferWithAuthorization(authorization, token, chainId)
  return {
    payment: { ...purchase, paymentHash: hashTypedData(typed), nonce, validBefore },
    sign: async () => ({
      authorization,
      signature: await signTypedData(walletClient, { account: accountOf(walletClient), ...typed }),
    }),
  }
}

export function wasTransferred(
  { publicClient, address }: Payer,
  { token, nonce }: FinalPayment,
): Promise<boolean> {
  const call = {
    abi: erc3009Abi,
    functionName: 'authorizationState',
    args: [address, nonce],
  } as const
  return readContract(publicClient, { ...call, address: token.address })
}
