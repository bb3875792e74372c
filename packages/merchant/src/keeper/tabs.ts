import { parsePaymentInfo, parseTabTerms } from '@recourse/core'
import type { Merchant } from '../merchant.js'

/** Stops the tabs that are idle or over, and fixes the claim of each whose requests have ended. The sweep closes those. */
export async function stopDueTabs(
  { tabAccounts }: Merchant,
  now: number,
  idleSeconds: number,
): Promise<void> {
  const due = await tabAccounts.findDue(now, idleSeconds)
  await tabAccounts.stop(due.map(({ id }) => id))

  for (const { id, endsAt, paymentInfo } of due) {
    const { closeBy } = parseTabTerms(parsePaymentInfo(paymentInfo))
    // Or a payer could keep one stream going until it is too late to claim any of the others.
    const isUrgent = now >= (endsAt + closeBy) / 2
    await tabAccounts.fixClaim(id, isUrgent ? 'abandon' : 'wait')
  }
}
