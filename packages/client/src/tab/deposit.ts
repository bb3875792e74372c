import { InvalidInputError, parseAmount, RecourseError } from '@recourse/core'
import {
  accountFromKey,
  createTabSalt,
  depositRequirements,
  formatTime,
  quote as inQuotes,
  readBody,
} from '@recourse/core/internal'
import type { LocalAccount } from 'viem'
import { generatePrivateKey } from 'viem/accounts'
import { reasonOf } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import { requireToken, vetTerms } from '../offers.js'
import type { Order } from '../order.js'
import type { Payer } from '../payer.js'
import { signProposal } from '../payment.js'
import type { Proposal } from '../policy.js'
import { present } from '../present.js'
import type { Quote } from './offer.js'
import type { TabSettings } from './options.js'
import { credentialOf, Session } from './session.js'

/** A deposit that has passed every check, and is not signed yet. */
export type Plan = {
  quote: Quote
  proposal: Proposal
  voucherKey: LocalAccount
  closeBy: number
  /** By this machine's clock, in milliseconds. */
  expiresAt: number
}

export async function planTab(payer: Payer, quote: Quote, settings: TabSettings): Promise<Plan> {
  const { offer } = quote
  const amount = parseAmount(settings.budget, requireToken(payer, offer.asset).decimals)
  if (amount < offer.amount)
    throw new InvalidInputError(`The budget of ${settings.budget} does not cover one request.`)

  const started = Date.now()
  const [terms, now] = await Promise.all([payer.termsOf(offer.extra.operator), payer.clock()])
  const duration = Math.min(settings.duration, offer.extra.maxDurationSeconds)
  const closeBy = now + duration + offer.extra.closeWindowSeconds
  const deposit = depositRequirements(offer, terms, { amount, closeBy })

  return {
    quote,
    proposal: await vetTerms(payer, deposit, 'tab'),
    voucherKey: settings.voucherKey ?? accountFromKey(generatePrivateKey()),
    closeBy,
    expiresAt: started + duration * 1000,
  }
}

/** Signs the deposit, which is the one prompt that a wallet shows, and has the merchant fund it. */
export async function openSession(payer: Payer, order: Order, plan: Plan): Promise<Session> {
  const { quote, proposal, voucherKey, closeBy } = plan
  order.signal?.throwIfAborted()
  const salt = createTabSalt({ voucherKey: voucherKey.address, closeBy })
  const { payment, authorization } = await signProposal(payer, proposal, salt)
  const { paymentHash: tab, paymentInfo } = payment
  const deposit = { paymentInfo, signature: authorization.collectorData }
  const remedy = `If it is held, the merchant closes the tab once it is idle, or anyone can call returnDeposit from ${formatTime(closeBy)}.`

  const { response } = await present(
    payer,
    order,
    payment,
    credentialOf(quote, { tab, deposit }),
  ).catch((cause: unknown) => {
    throw new PaymentUnconfirmedError(payment, cause, remedy, false)
  })
  if (response.status === 204) return new Session(payer, order, payment, plan)

  const text = new TextDecoder().decode(await readBody(response.body, 16_384))
  if (response.status === 402) throw new PaymentRejectedError(payment, reasonOf(response))
  const cause = new RecourseError(`the server answered ${response.status}, ${inQuotes(text, 200)}`)
  throw new PaymentUnconfirmedError(payment, cause, remedy, false)
}
