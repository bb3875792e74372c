import { type Authorization, InvalidInputError, parseAmount, RecourseError } from '@recourse/core'
import { formatTime, quote as inQuotes } from '@recourse/core/internal/format'
import { readBody } from '@recourse/core/internal/input'
import { accountFromKey } from '@recourse/core/internal/payment'
import { createTabSalt, depositRequirements, parseOffer } from '@recourse/core/internal/x402'
import { generatePrivateKey } from 'viem/accounts'
import { reasonOf } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import type { Order } from '../order.js'
import { type Deal, type Struck, strike } from '../pay/deal.js'
import { holdDeal } from '../pay/escrow.js'
import { requireToken } from '../pay/funds.js'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { present } from '../present.js'
import type { Quote } from './offer.js'
import type { TabSettings } from './options.js'
import { credentialOf, type Opened, Session } from './session.js'

type Deposit = Opened & { authorization: Authorization; closeBy: number }

/** Signs a deposit, which is the one prompt that a wallet shows. */
export function signDeposit(
  payer: Payer,
  order: Order,
  quote: Quote,
  settings: TabSettings,
): Promise<Struck<EscrowPayment, Deposit>> {
  return strike(payer, () => depositDeal(payer, order, quote, settings), order)
}

async function depositDeal(
  payer: Payer,
  order: Order,
  quote: Quote,
  settings: TabSettings,
): Promise<Deal<EscrowPayment, Deposit>> {
  const { offer } = quote
  const amount = parseAmount(settings.budget, requireToken(payer, offer.asset).decimals)
  if (amount < offer.amount)
    throw new InvalidInputError(`The budget of ${settings.budget} does not cover one request.`)

  const started = Date.now()
  const [terms, now] = await Promise.all([payer.termsOf(offer.extra.operator), payer.clock()])
  const duration = Math.min(settings.duration, offer.extra.maxDurationSeconds)
  const closeBy = now + duration + offer.extra.closeWindowSeconds
  const voucherKey = settings.voucherKey ?? accountFromKey(generatePrivateKey())
  const { payment, sign } = await holdDeal(
    payer,
    parseOffer(depositRequirements(offer, terms, { amount, closeBy })),
    {
      scheme: 'tab',
      url: order.resource,
      salt: createTabSalt({ voucherKey: voucherKey.address, closeBy }),
    },
  )

  const opened = { quote, voucherKey, closeBy, expiresAt: started + duration * 1000 }
  return { payment, sign: async () => ({ ...opened, authorization: await sign() }) }
}

/** Has the merchant fund a deposit. */
export async function openSession(
  payer: Payer,
  order: Order,
  { payment, signed }: Struck<EscrowPayment, Deposit>,
): Promise<Session> {
  const { authorization, closeBy, ...opened } = signed
  const { paymentHash: tab, paymentInfo } = payment
  const deposit = { paymentInfo, signature: authorization.collectorData }
  const remedy = `If it is held, the merchant closes the tab once it is idle, or anyone can call returnDeposit from ${formatTime(closeBy)}.`

  const credential = credentialOf(opened.quote, { tab, deposit })
  const { response } = await present(payer, order, payment, credential).catch((cause: unknown) => {
    throw new PaymentUnconfirmedError(payment, cause, remedy, false)
  })
  if (response.status === 204) return new Session(payer, order, payment, opened)

  // Only an error's body has been read within the timeout.
  if (response.status < 400) await response.body?.cancel()
  const body = response.status < 400 ? undefined : await readBody(response.body, 16_384)
  const text = new TextDecoder().decode(body)
  if (response.status === 402) throw new PaymentRejectedError(payment, reasonOf(response))
  const cause = new RecourseError(`the server answered ${response.status}, ${inQuotes(text, 200)}`)
  throw new PaymentUnconfirmedError(payment, cause, remedy, false)
}
