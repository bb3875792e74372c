import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type RetryPayoutParameters = PaymentActionParameters

/**
 * Finishes a payout that the token's blocklist or pause held up. Anyone may call it.
 *
 * @example
 * await retryPayout(walletClient, { paymentInfo })
 */
export function retryPayout(client: Client, parameters: RetryPayoutParameters): Promise<Hash> {
  return submitPaymentAction(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'retryPayout', args: [parameters.paymentInfo] }),
  )
}
