import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type ExpireParameters = PaymentActionParameters

/**
 * Returns what is still held to the payer, from `authorizationExpiry` on. Anyone may call it.
 *
 * @example
 * await expire(walletClient, { paymentInfo })
 */
export function expire(client: Client, parameters: ExpireParameters): Promise<Hash> {
  return submitPaymentAction(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'expire', args: [parameters.paymentInfo] }),
  )
}
