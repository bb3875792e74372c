import { parsePaymentInfo, parseTabTerms } from '@recourse/core'
import type { Merchant } from '../merchant.js'

/** Stops the tabs that are idle or over, and fixes the claim of each whose requests have ended. The sweep closes those. */
export async function stopDueTabs(
  { tabStore, charges }: Merchant,
  now: number,
  idleSeconds: number,
): Promise<void> {
  const due = await tabStore.findDue(now, idleSeconds)
  await tabStore.stop(due.map(({ id }) => id))

  for (const { id, endsAt, paymentInfo } of due) {
    const { closeBy } = parseTabTerms(parsePaymentInfo(paymentInfo))
    // Or a payer could keep one stream going until it is too late to claim any of the others.
    const isUrgent = now >= (endsAt + closeBy) / 2
    await charges.lapseAll(id, isUrgent ? 'abandon' : 'lapse')
    await tabStore.fixClaim(id)
  }
}
