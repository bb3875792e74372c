import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { submitPaymentAction } from '../../signing/submit.js'
import type { Authorization } from './signPayment.js'

export type ChargeParameters = Authorization

/**
 * Takes a signed payment and pays the merchant at once. Only an operator with no escrow period allows it.
 *
 * @example
 * await charge(walletClient, authorization)
 */
export function charge(
  client: Client,
  { paymentInfo, tokenCollector, collectorData }: ChargeParameters,
): Promise<Hash> {
  const { maxAmount, maxFeeBps, feeReceiver } = paymentInfo
  const fee = (maxAmount * BigInt(maxFeeBps)) / 10_000n
  const args = [paymentInfo, maxAmount, tokenCollector, collectorData, fee, feeReceiver] as const
  return submitPaymentAction(
    client,
    { paymentInfo },
    encodeFunctionData({ abi, functionName: 'charge', args }),
  )
}
