import { type Client, encodeFunctionData, type Hash } from 'viem'
import { tabOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type ReturnDepositParameters = PaymentActionParameters

/**
 * Returns the deposit of a tab that was not closed. Anyone may from its `closeBy`, and its merchant at any time.
 *
 * @example
 * await returnDeposit(walletClient, { paymentInfo })
 */
export function returnDeposit(client: Client, parameters: ReturnDepositParameters): Promise<Hash> {
  const args = [parameters.paymentInfo] as const
  return submitPaymentAction(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'returnDeposit', args }),
  )
}
