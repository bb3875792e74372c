import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { signPaymentAction } from '../../signing/consent.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type FreezeParameters = PaymentActionParameters

/**
 * Extends the escrow period by the operator's `freezeSeconds`. The payer may do so once, in the period.
 *
 * @example
 * await freeze(walletClient, { paymentInfo })
 */
export async function freeze(client: Client, parameters: FreezeParameters): Promise<Hash> {
  const { paymentInfo, relay } = parameters
  const data = relay
    ? encodeFunctionData({
        abi,
        functionName: 'freezeBySig',
        args: [paymentInfo, await signPaymentAction(client, parameters, 'Freeze')],
      })
    : encodeFunctionData({ abi, functionName: 'freeze', args: [paymentInfo] })
  return submitPaymentAction(client, parameters, data)
}
