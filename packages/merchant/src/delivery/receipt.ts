import { type PaymentInfo, serializeReceipt } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { receiptType } from '@recourse/core/internal/x402'
import { type Hash, zeroHash } from 'viem'
import { signTypedData } from 'viem/actions'
import type { Visit } from '../paywall/visit.js'
import type { Answer } from './answer.js'
import { digestOf } from './digest.js'

export function termsHashOf({ orderTerms }: Visit['price']): Hash | undefined {
  return orderTerms === undefined ? undefined : digestOf(orderTerms)
}

/** The value of a response's `Delivery-Receipt`. */
export async function signReceipt(
  { settings, incoming }: Pick<Visit, 'settings' | 'incoming'>,
  { paymentHash, paymentInfo }: { paymentHash: Hash; paymentInfo: PaymentInfo },
  { status }: Answer,
  bodyDigest: Hash,
  orderTermsHash: Hash | undefined,
): Promise<string> {
  const { sender, deployment, key } = settings
  const termsHash = orderTermsHash ?? zeroHash
  const message = { paymentHash, requestDigest: incoming.digest, status, bodyDigest, termsHash }
  const domain = { chainId: deployment.chainId, operator: paymentInfo.operator }
  const account = accountOf(sender.client)
  const signature = await (account.type === 'local'
    ? receiptType.sign(account, domain, message)
    : signTypedData(sender.client, { account, ...receiptType.typedData(domain, message) }))
  return serializeReceipt({ ...message, signer: key, signature })
}
