import { type Client, encodeFunctionData, type Hash, type Hex } from 'viem'
import { tabOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentParameters, submitPaymentAction } from '../../signing/submit.js'
import type { Settlement } from './signSettlement.js'

export type SettleTabParameters = PaymentParameters & {
  settlement: Settlement
  /** What was really used. Default: the settlement's limit. */
  claim?: bigint | undefined
}

/**
 * Closes a tab and pays both sides in one transaction, as its merchant or a delegate. Stop taking vouchers first.
 *
 * @example
 * await settleTab(walletClient, { paymentInfo, settlement })
 */
export function settleTab(client: Client, parameters: SettleTabParameters): Promise<Hash> {
  return submitPaymentAction(
    client,
    { paymentInfo: parameters.paymentInfo },
    encodeSettleTab(parameters),
  )
}

export function encodeSettleTab({
  paymentInfo,
  settlement,
  claim = settlement.limit,
}: SettleTabParameters): Hex {
  const consent = { ...settlement, signer: paymentInfo.payer }
  const args = [paymentInfo, claim, settlement.limit, consent] as const
  return encodeFunctionData({ abi, functionName: 'settleTab', args })
}
