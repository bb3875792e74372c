import { serializePaymentInfo } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import type { Payer } from '../payer.js'
import type { Payment, Purchase } from '../payment.js'
import { formatValue, toValue } from '../policy/units.js'
import type { LedgerNote, Reservation } from './lines.js'
import { reconcile } from './reconcile.js'

const refreshing = new WeakMap<Payer, Promise<void>>()

/** Frees what has been refunded or never used, of all that counts now. Concurrent callers share one look. */
export function refreshBudget(payer: Payer): Promise<void> {
  async function refresh(): Promise<void> {
    const state = await payer.ledger.read()
    await reconcile(payer, state.counted(payer.chainId, Date.now()))
  }
  const running = refreshing.get(payer) ?? refresh().finally(() => refreshing.delete(payer))
  refreshing.set(payer, running)
  return running
}

/** Throws a `PolicyError` if the purchase does not fit now. Only `reserve` makes sure of it. */
export async function checkBudget(payer: Payer, purchase: Purchase): Promise<void> {
  const violation = async () =>
    (await payer.ledger.read()).findViolation({
      ...costOf(payer, purchase),
      at: new Date().toISOString(),
    })

  let error = await violation()
  if (error?.rule === 'perDay') error = await refreshBudget(payer).then(violation)
  if (error) throw error
}

export function reserve(payer: Payer, payment: Payment, reason?: string): Promise<void> {
  const { paymentHash, scheme, receiver, url, token } = payment
  const { amount, chainId, limits } = costOf(payer, payment)
  const proof = payment.refundable
    ? {
        escrow: {
          paymentInfo: serializePaymentInfo(payment.paymentInfo),
          relayUrl: payment.relayUrl,
          arbiterUrl: payment.arbiterUrl,
        },
      }
    : { transfer: { nonce: payment.nonce, validBefore: payment.validBefore } }
  const about = { paymentHash, scheme, amount, receiver, url, reason }
  const wallet = { chainId, payer: payer.address, token, limits }
  return payer.ledger.reserve({ event: 'reserved', ...about, ...wallet, ...proof })
}

/** Records something that has already happened. A failed write is only logged, so that the caller still gets the result. */
export async function writeAuditNote({ ledger, logger }: Payer, note: LedgerNote): Promise<void> {
  try {
    await ledger.note(note)
  } catch (error) {
    logger?.warn({ event: note.event, error: describeError(error) }, 'The ledger was not written')
  }
}

function costOf(
  { limits: { perDay, cooldownSeconds } }: Payer,
  { amount, token, chainId }: Purchase,
): Pick<Reservation, 'amount' | 'chainId' | 'limits'> {
  return {
    amount: formatValue(toValue(amount, token)),
    chainId,
    limits: { perDay: perDay === undefined ? undefined : formatValue(perDay), cooldownSeconds },
  }
}
