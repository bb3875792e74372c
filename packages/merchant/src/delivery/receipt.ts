import { type PaymentInfo, serializeReceipt } from '@recourse/core'
import { accountOf, receiptType } from '@recourse/core/internal'
import { type Hash, zeroHash } from 'viem'
import { signTypedData } from 'viem/actions'
import type { Visit } from '../paywall/visit.js'
import type { Answer } from './answer.js'
import { digestOf } from './digest.js'

export function termsHashOf({ orderTerms }: Visit['price']): Hash | undefined {
  return orderTerms === undefined ? undefined : digestOf(orderTerms)
}

type Order = Pick<Visit, 'settings' | 'incoming'> &
  (Pick<Visit, 'price'> | { termsHash: Hash | undefined })

/** The value of a response's `Delivery-Receipt`. */
export async function signReceipt(
  order: Order,
  { paymentHash, paymentInfo }: { paymentHash: Hash; paymentInfo: PaymentInfo },
  { status }: Answer,
  bodyDigest: Hash,
): Promise<string> {
  const { settings, incoming } = order
  const { sender, deployment, key } = settings
  const termsHash = ('price' in order ? termsHashOf(order.price) : order.termsHash) ?? zeroHash
  const message = { paymentHash, requestDigest: incoming.digest, status, bodyDigest, termsHash }
  const domain = { chainId: deployment.chainId, operator: paymentInfo.operator }
  const account = accountOf(sender.client)
  const signature = await (account.type === 'local'
    ? receiptType.sign(account, domain, message)
    : signTypedData(sender.client, { account, ...receiptType.typedData(domain, message) }))
  return serializeReceipt({ ...message, signer: key, signature })
}
