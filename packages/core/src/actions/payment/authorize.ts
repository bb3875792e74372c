import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { submitPaymentAction } from '../../signing/submit.js'
import type { Authorization } from './signPayment.js'

export type AuthorizeParameters = Authorization

/**
 * Takes a signed payment into escrow. The caller pays for gas.
 *
 * @example
 * await authorize(walletClient, await signPayment(payerClient, { paymentInfo }))
 */
export function authorize(client: Client, parameters: AuthorizeParameters): Promise<Hash> {
  return submitPaymentAction(
    client,
    { paymentInfo: parameters.paymentInfo },
    encodeAuthorize(parameters),
  )
}

export function encodeAuthorize({
  paymentInfo,
  tokenCollector,
  collectorData,
}: Authorization): Hex {
  return encodeFunctionData({
    abi,
    functionName: 'authorize',
    args: [paymentInfo, paymentInfo.maxAmount, tokenCollector, collectorData],
  })
}
