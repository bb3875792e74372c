import { formatAmount, type Voucher } from '@recourse/core'
import {
  chargeSchema,
  decodeHeader,
  encodeHeader,
  type TabPayload,
  TabRejectionReason,
  voucherType,
  writeTabPayload,
} from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import type { LocalAccount } from 'viem'
import { readChallenge, reasonOf } from '../challenge.js'
import { PaymentRejectedError, PaymentUnconfirmedError } from '../errors.js'
import type { Credential, Order } from '../order.js'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import {
  type Answer,
  type Delivery,
  lostResponse,
  present,
  wasLost,
  wasUnpriced,
} from '../present.js'
import { inspect } from '../refund/expect.js'
import { type Grievance, MAX_GRIEVANCES } from '../refund/grievance.js'
import type { EscrowResponse } from '../response.js'
import { Account, type Entry, type Report } from './account.js'
import { TabAccountingError, TabEndedError } from './errors.js'
import type { Quote } from './offer.js'

/** `expiresAt` is by this machine's clock, in milliseconds. */
export type Opened = { quote: Quote; voucherKey: LocalAccount; expiresAt: number }

type Outcome =
  { response: EscrowResponse; grievance?: Grievance | undefined } | PaymentRequirements[]

export function credentialOf({ requirements }: Quote, payload: TabPayload): Credential {
  // A voucher's tab says all that `extra` would, which is half of the header.
  const accepted = payload.voucher ? { ...requirements, extra: {} } : requirements
  return [
    'PAYMENT-SIGNATURE',
    encodeHeader({ x402Version: 2, accepted, payload: writeTabPayload(payload) }),
  ]
}

export function readReport(settlement: unknown): Report | undefined {
  const { data } = chargeSchema.safeParse(settlement)
  return data && { amount: data.amount, credited: data.extra.credited }
}

/** An open tab: it signs vouchers, and keeps the books. */
export class Session {
  readonly account: Account
  /** Some of the responses that failed their check, with those that were charged for first. */
  readonly grievances: Grievance[] = []
  /** The close that is under way, for which the next one waits. */
  closing: Promise<unknown> = Promise.resolve()
  /** Why no more vouchers are signed. */
  #end: TabEndedError | TabAccountingError | undefined
  readonly #running = new Set<Promise<unknown>>()

  constructor(
    readonly payer: Payer,
    /** The request that opened it, which reaches its paywall. */
    readonly order: Order,
    readonly payment: EscrowPayment,
    readonly opened: Opened,
  ) {
    this.account = new Account(payment.paymentInfo.maxAmount)
  }

  /** Buys one request. It returns the server's offers if the price is not this quote's. */
  pay(order: Order, quote: Quote): Promise<Outcome> {
    const paying = this.#pay(order, quote).finally(() => this.#running.delete(paying))
    this.#running.add(paying)
    return paying
  }

  /** Signs nothing more, and resolves once every request has its answer. */
  async stop(): Promise<void> {
    this.#end ??= new TabEndedError(this.payment, 'closed', 'is closed')
    await Promise.allSettled(this.#running)
  }

  /** Enters a request in the books, or throws why the tab cannot pay for it. */
  begin(price: bigint): Entry {
    const { payment, account, opened } = this
    if (this.#end) throw this.#end
    if (Date.now() >= opened.expiresAt) throw new TabEndedError(payment, 'expired', 'has expired')

    const entry = account.begin(price)
    if (entry) return entry
    const [left, wanted] = [account.spending.remaining, price].map((amount) =>
      formatAmount(amount, payment.token.decimals),
    )
    throw new TabEndedError(payment, 'spent', `has ${left} left, and the price is ${wanted}`)
  }

  async sign({ total, sequence }: Pick<Entry, 'total' | 'sequence'>): Promise<Voucher> {
    const { paymentHash: tab, paymentInfo } = this.payment
    const domain = { chainId: this.payer.chainId, operator: paymentInfo.operator }
    const signature = await voucherType.sign(this.opened.voucherKey, domain, {
      tab,
      total,
      sequence,
    })
    return { total, sequence, signature }
  }

  /** An entry that cannot be signed for is taken out of the books. */
  signFor(entry: Entry): Promise<Voucher> {
    return this.sign(entry).catch((error: unknown) => {
      this.account.cancel(entry)
      throw error
    })
  }

  /** Books what the merchant says that it charged, and ends the tab if that cannot be right. */
  end(entry: Entry, report: Report, hasFailed: boolean): void {
    const fault = this.account.end(entry, report, hasFailed)
    if (fault) this.#end = new TabAccountingError(this.payment, fault)
    if (fault) throw this.#end
  }

  /** Books a 402. It returns only if the reason is the price. */
  refuse(entry: Entry, reason: string): void {
    this.account.cancel(entry)
    if (reason === TabRejectionReason.price) return
    if (reason === TabRejectionReason.closed)
      this.#end ??= new TabEndedError(this.payment, 'closed', 'was closed by its merchant')
    else if (reason === TabRejectionReason.total)
      this.#end = new TabAccountingError(
        this.payment,
        `wants more than the ${entry.total} units owed`,
      )
    else throw new PaymentRejectedError(this.payment, reason)
    throw this.#end
  }

  async #pay(order: Order, quote: Quote): Promise<Outcome> {
    const { payer, payment, account } = this
    order.signal?.throwIfAborted()
    const entry = this.begin(quote.offer.amount)
    const voucher = await this.signFor(entry)

    let delivery: Delivery
    try {
      const credential = credentialOf(quote, { tab: payment.paymentHash, voucher })
      delivery = await present(payer, order, payment, credential)
      if (await wasLost(delivery.response)) throw lostResponse()
    } catch (cause) {
      // Whoever hangs up has been served, as far as a merchant can tell.
      if (!order.signal?.aborted) account.lose(entry)
      const details =
        'It counts as spent. Closing the tab does not agree to it, so it can be disputed.'
      throw new PaymentUnconfirmedError(payment, cause, details, false)
    }

    const { response } = delivery
    const report = reportOf(response)
    if (report) {
      this.end(entry, report, response.status >= 400)
      return this.#check(order, delivery, report.amount)
    }
    if (response.status === 402) {
      const { offers } = await readChallenge(response).catch(() => ({ offers: [] }))
      this.refuse(entry, reasonOf(response))
      return offers
    }

    // A proxy may answer in the place of a merchant who has taken the voucher, now or on an earlier try.
    const mayBeTaken = delivery.wasRetried || response.status >= 500
    if (mayBeTaken && !(await wasUnpriced(response))) account.lose(entry)
    else account.cancel(entry)
    return this.#check(order, { response, receipt: undefined }, 0n)
  }

  /** What is said to be free is checked too, since its voucher can be claimed all the same. */
  async #check(order: Order, answer: Answer, charged: bigint): Promise<Outcome> {
    const { payer, payment, grievances } = this
    const { response, grievance } = await inspect(payer, order, answer)
    if (grievance) {
      this.account.dispute(charged)
      if (charged > 0n) grievances.unshift(grievance)
      else grievances.push(grievance)
      grievances.splice(MAX_GRIEVANCES)
    }
    const { receipt } = answer
    return { response: Object.assign(response, { payment, receipt, charged }), grievance }
  }
}

function reportOf({ headers }: Response): Report | undefined {
  try {
    return readReport(decodeHeader(headers.get('PAYMENT-RESPONSE') ?? ''))
  } catch {
    return undefined
  }
}
