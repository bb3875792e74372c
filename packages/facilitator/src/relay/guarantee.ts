// A payer has no ETH, and a deadline. So what protects held money is relayed even when the rate limits are used up.
import { computePaymentInfoHash, getAmounts, type PaymentInfo } from '@recourse/core'
import { inEscrow } from '@recourse/core/internal/payment'
import type { Hex } from 'viem'
import type { FacilitatorContext } from '../context.js'
import type { Guarantee } from '../store/guarantees.js'
import { type Action, decodeAction } from './admit.js'

/** The guarantee that covers this call, if it is a payer's action on a payment with money in escrow. */
export async function guaranteeFor(
  { publicClient, deployment }: FacilitatorContext,
  data: Hex,
): Promise<Guarantee | undefined> {
  const action = decodeAction(data)
  const covered = coverOf(action)
  if (!covered) return undefined

  const { paymentInfo, tries } = covered
  if (inEscrow(await getAmounts(publicClient, { paymentInfo, deployment })) === 0n) return undefined
  const paymentHash = computePaymentInfoHash(paymentInfo, deployment)
  return { paymentHash, action: action.functionName, tries }
}

/** Each action has its own tries, so that those which anyone may call cannot use up those that the payer signs. */
function coverOf({
  functionName,
  args,
}: Action): { paymentInfo: PaymentInfo; tries: number } | undefined {
  switch (functionName) {
    case 'freezeBySig':
    case 'resolve':
    case 'expire':
    case 'returnDeposit':
      return { paymentInfo: args[0], tries: 1 }
    // The token may hold up each of a split's two transfers.
    case 'retryPayout':
      return { paymentInfo: args[0], tries: 2 }
    // The merchant can void a signed request on its way to a block. Any other nonce is about released money.
    case 'requestRefundBySig':
      return args[1] === 0n ? { paymentInfo: args[0], tries: 2 } : undefined
    default:
      return undefined
  }
}
