import { type Authorization, InvalidInputError, parseAmount, RecourseError } from '@recourse/core'
import { formatTime, quote as inQuotes } from '@recourse/core/internal/format'
import { readBody } from '@recourse/core/internal/input'
import { accountFromKey } from '@recourse/core/internal/payment'
import { createTabSalt, depositRequirements, parseOffer } from '@recourse/core/internal/x402'
import { generatePrivateKey } from 'viem/accounts'
import { reasonOf } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import { prepareHold } from '../pay/escrow.js'
import { requireToken } from '../pay/funds.js'
import {
  type PreparedPayment,
  reserveAndSign,
  type SignedPayment,
} from '../pay/reserve-and-sign.js'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import type { ReplayableRequest } from '../replayable-request.js'
import { sendPaid } from '../send-paid.js'
import type { Quote } from './offer.js'
import type { TabSettings } from './options.js'
import { credentialOf, type OpenedTab, TabSession } from './session.js'

type Deposit = OpenedTab & { authorization: Authorization; closeBy: number }

/** Signs a deposit, which is the one prompt that a wallet shows. */
export function signDeposit(
  payer: Payer,
  request: ReplayableRequest,
  quote: Quote,
  settings: TabSettings,
): Promise<SignedPayment<EscrowPayment, Deposit>> {
  return reserveAndSign(payer, () => prepareDeposit(payer, request, quote, settings), request)
}

async function prepareDeposit(
  payer: Payer,
  request: ReplayableRequest,
  quote: Quote,
  settings: TabSettings,
): Promise<PreparedPayment<EscrowPayment, Deposit>> {
  const { offer } = quote
  const amount = parseAmount(settings.budget, requireToken(payer, offer.asset).decimals)
  if (amount < offer.amount)
    throw new InvalidInputError(`The budget of ${settings.budget} does not cover one request.`)

  const started = Date.now()
  const [terms, now] = await Promise.all([payer.termsOf(offer.extra.operator), payer.clock()])
  const duration = Math.min(settings.duration, offer.extra.maxDurationSeconds)
  const closeBy = now + duration + offer.extra.closeWindowSeconds
  const voucherKey = settings.voucherKey ?? accountFromKey(generatePrivateKey())
  const { payment, sign } = await prepareHold(
    payer,
    parseOffer(depositRequirements(offer, terms, { amount, closeBy })),
    {
      scheme: 'tab',
      url: request.resource,
      salt: createTabSalt({ voucherKey: voucherKey.address, closeBy }),
    },
  )

  const opened = { quote, voucherKey, closeBy, expiresAt: started + duration * 1000 }
  return { payment, sign: async () => ({ ...opened, authorization: await sign() }) }
}

/** Has the merchant fund a deposit. */
export async function openSession(
  payer: Payer,
  request: ReplayableRequest,
  { payment, signed }: SignedPayment<EscrowPayment, Deposit>,
): Promise<TabSession> {
  const { authorization, closeBy, ...opened } = signed
  const { paymentHash: tab, paymentInfo } = payment
  const deposit = { paymentInfo, signature: authorization.collectorData }
  const remedy = `If it is held, the merchant closes the tab once it is idle, or anyone can call returnDeposit from ${formatTime(closeBy)}.`

  const credential = credentialOf(opened.quote, { tab, deposit })
  const { response } = await sendPaid(payer, request, payment, credential).catch(
    (cause: unknown) => {
      throw new PaymentUnconfirmedError(payment, cause, remedy, false)
    },
  )
  if (response.status === 204) return new TabSession(payer, request, payment, opened)

  // Only an error's body has been read within the timeout.
  if (response.status < 400) await response.body?.cancel()
  const body = response.status < 400 ? undefined : await readBody(response.body, 16_384)
  const text = new TextDecoder().decode(body)
  if (response.status === 402) throw new PaymentRejectedError(payment, reasonOf(response))
  const cause = new RecourseError(`the server answered ${response.status}, ${inQuotes(text, 200)}`)
  throw new PaymentUnconfirmedError(payment, cause, remedy, false)
}
