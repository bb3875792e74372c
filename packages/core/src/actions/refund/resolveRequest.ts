import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type ResolveRequestParameters = PaymentActionParameters

/**
 * Ends a payment whose request is still open at the ruling deadline, as `onArbiterSilence` says. Anyone may.
 *
 * @example
 * await resolveRequest(walletClient, { paymentInfo })
 */
export function resolveRequest(
  client: Client,
  parameters: ResolveRequestParameters,
): Promise<Hash> {
  return submitPaymentAction(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'resolve', args: [parameters.paymentInfo] }),
  )
}
