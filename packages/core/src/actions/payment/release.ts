import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { readSnapshot } from '../../payment/read.js'
import { signPaymentAction } from '../../signing/consent.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type ReleaseParameters = PaymentActionParameters & {
  /** A part, which only the payer may release in a marketplace. Default: all that the merchant is owed. */
  amount?: bigint | undefined
}

/**
 * Pays the merchant. The payer may at any time; anyone may once a marketplace's period is over and no
 * request is open; on a delivery operator, the arbiter may.
 *
 * @example
 * await release(walletClient, { paymentInfo })
 */
export async function release(client: Client, parameters: ReleaseParameters): Promise<Hash> {
  return submitPaymentAction(client, parameters, await encodeRelease(client, parameters))
}

export async function encodeRelease(client: Client, parameters: ReleaseParameters): Promise<Hex> {
  const { paymentInfo, relay } = parameters
  if (!relay) {
    return parameters.amount === undefined
      ? encodeFunctionData({ abi, functionName: 'release', args: [paymentInfo] })
      : encodeFunctionData({
          abi,
          functionName: 'releasePart',
          args: [paymentInfo, parameters.amount],
        })
  }

  const { amounts, dispute } = await readSnapshot(client, parameters)
  const owed = amounts.held > dispute.payerShare ? amounts.held - dispute.payerShare : 0n
  const amount = parameters.amount ?? owed
  const revision = BigInt(dispute.revision)
  const consent = await signPaymentAction(client, parameters, 'Release', { amount, revision })
  return encodeFunctionData({
    abi,
    functionName: 'releaseBySig',
    args: [paymentInfo, amount, revision, consent],
  })
}
