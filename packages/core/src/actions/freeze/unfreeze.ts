import { type Client, encodeFunctionData, type Hash } from 'viem'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { signPaymentAction } from '../../signing/consent.js'
import { type PaymentActionParameters, submitPaymentAction } from '../../signing/submit.js'

export type UnfreezeParameters = PaymentActionParameters

/**
 * Takes a freeze's extension away, for good. The payer or the arbiter may.
 *
 * @example
 * await unfreeze(walletClient, { paymentInfo })
 */
export async function unfreeze(client: Client, parameters: UnfreezeParameters): Promise<Hash> {
  const { paymentInfo, relay } = parameters
  const data = relay
    ? encodeFunctionData({
        abi,
        functionName: 'unfreezeBySig',
        args: [paymentInfo, await signPaymentAction(client, parameters, 'Unfreeze')],
      })
    : encodeFunctionData({ abi, functionName: 'unfreeze', args: [paymentInfo] })
  return submitPaymentAction(client, parameters, data)
}
