import { type Client, encodeFunctionData, type Hash } from 'viem'
import { tabOperatorAbi as abi } from '../../generated/abis.js'
import { type PaymentParameters, submitPaymentAction } from '../../signing/submit.js'
import type { Voucher } from '../../tab/voucher.js'

export type CloseTabParameters = PaymentParameters & {
  voucher: Voucher
  /** What was really used. Default: the voucher's total. */
  claim?: bigint | undefined
}

/**
 * Closes a tab as its merchant or a delegate, which starts the escrow period on the claim.
 *
 * @example
 * await closeTab(walletClient, { paymentInfo, voucher })
 */
export function closeTab(
  client: Client,
  { paymentInfo, voucher, claim = voucher.total }: CloseTabParameters,
): Promise<Hash> {
  const args = [paymentInfo, claim, voucher] as const
  return submitPaymentAction(
    client,
    { paymentInfo },
    encodeFunctionData({ abi, functionName: 'closeTab', args }),
  )
}
