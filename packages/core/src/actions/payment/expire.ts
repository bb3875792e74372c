import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentActionParameters, perform } from '../../signing/perform.js'

export type ExpireParameters = PaymentActionParameters

/**
 * Returns what is still held to the payer, from `authorizationExpiry` on. Anyone may call it.
 *
 * @example
 * await expire(walletClient, { paymentInfo })
 */
export function expire(client: Client, parameters: ExpireParameters): Promise<Hash> {
  return perform(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'expire', args: [parameters.paymentInfo] }),
  )
}
