import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import type { RequestParameters } from '../../payment/read.js'
import { signPaymentAction } from '../../signing/consent.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type SubmitEvidenceParameters = RequestParameters &
  RelayParameter & {
    /** A content id of 1 to 128 bytes. */
    cid: string
  }

/**
 * Attaches a content id to a request. The payer, the merchant and the arbiter have 32 entries each.
 *
 * @example
 * await submitEvidence(walletClient, { paymentInfo, cid })
 */
export async function submitEvidence(
  client: Client,
  parameters: SubmitEvidenceParameters,
): Promise<Hash> {
  const { paymentInfo, cid, relay, nonce = 0n } = parameters
  const consent =
    relay && (await signPaymentAction(client, parameters, 'SubmitEvidence', { nonce, cid }))
  const data = consent
    ? encodeFunctionData({
        abi,
        functionName: 'submitEvidenceBySig',
        args: [paymentInfo, nonce, cid, consent],
      })
    : encodeFunctionData({ abi, functionName: 'submitEvidence', args: [paymentInfo, nonce, cid] })
  return submitPaymentAction(client, parameters, data)
}
