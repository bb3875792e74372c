import { type PaymentInfo, serializeReceipt } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { receiptType } from '@recourse/core/internal/x402'
import { type Hash, zeroHash } from 'viem'
import { signTypedData } from 'viem/actions'
import { digestOf } from '../digest.js'
import type { Price } from './price.js'
import type { Settings } from './settings.js'

type Claims = { requestDigest: Hash; status: number; bodyDigest: Hash; termsHash: Hash | undefined }

export function termsHashOf(price: Price | undefined): Hash | undefined {
  return price?.orderTerms === undefined ? undefined : digestOf(price.orderTerms)
}

/** The value of a response's `Delivery-Receipt`. */
export async function signReceipt(
  { sender, deployment, key }: Settings,
  { paymentHash, paymentInfo }: { paymentHash: Hash; paymentInfo: PaymentInfo },
  claims: Claims,
): Promise<string> {
  const message = { paymentHash, ...claims, termsHash: claims.termsHash ?? zeroHash }
  const domain = { chainId: deployment.chainId, operator: paymentInfo.operator }
  const account = accountOf(sender.client)
  const signature = await (account.type === 'local'
    ? receiptType.sign(account, domain, message)
    : signTypedData(sender.client, { account, ...receiptType.typedData(domain, message) }))
  return serializeReceipt({ ...message, signer: key, signature })
}
