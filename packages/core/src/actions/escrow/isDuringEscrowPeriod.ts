import type { Client } from 'viem'
import type { PaymentParameters } from '../../signing/submit.js'
import { getState } from '../payment/getState.js'

export type IsDuringEscrowPeriodParameters = PaymentParameters

/**
 * Whether money is held and its escrow period still runs.
 *
 * @example
 * const early = await isDuringEscrowPeriod(client, { paymentInfo })
 */
export async function isDuringEscrowPeriod(
  client: Client,
  parameters: IsDuringEscrowPeriodParameters,
): Promise<boolean> {
  const { amounts, now, deadlines, tab } = await getState(client, parameters)
  const hasStarted = !tab || tab.closedAt !== undefined
  return hasStarted && amounts.held > 0n && now < deadlines.periodEnd
}
