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
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { inspectResponse } from '../refund/expect.js'
import { type FailedResponse, MAX_FAILED_RESPONSES } from '../refund/failed-response.js'
import type { CredentialHeader, ReplayableRequest } from '../replayable-request.js'
import type { EscrowResponse } from '../response.js'
import {
  type Delivery,
  lostResponse,
  type PaidResponse,
  sendPaid,
  wasLost,
  wasUnpriced,
} from '../send-paid.js'
import { type AccountEntry, type ChargeReport, TabAccount } from './account.js'
import { TabAccountingError, TabEndedError } from './errors.js'
import type { Quote } from './offer.js'

/** `expiresAt` is by this machine's clock, in milliseconds. */
export type OpenedTab = { quote: Quote; voucherKey: LocalAccount; expiresAt: number }

type TabPayOutcome =
  { response: EscrowResponse; failedResponse?: FailedResponse | undefined } | PaymentRequirements[]

export function credentialOf({ requirements }: Quote, payload: TabPayload): CredentialHeader {
  // A voucher's tab says all that `extra` would, which is half of the header.
  const accepted = payload.voucher ? { ...requirements, extra: {} } : requirements
  return [
    'PAYMENT-SIGNATURE',
    encodeHeader({ x402Version: 2, accepted, payload: writeTabPayload(payload) }),
  ]
}

export function readReport(settlement: unknown): ChargeReport | undefined {
  const { data } = chargeSchema.safeParse(settlement)
  return data && { amount: data.amount, credited: data.extra.credited }
}

/** An open tab: it signs vouchers, and keeps the account. */
export class TabSession {
  readonly account: TabAccount
  /** Some of the responses that failed their check, with those that were charged for first. */
  readonly failedResponses: FailedResponse[] = []
  /** The close that is under way, for which the next one waits. */
  closing: Promise<unknown> = Promise.resolve()
  /** Why no more vouchers are signed. */
  #end: TabEndedError | TabAccountingError | undefined
  readonly #running = new Set<Promise<unknown>>()

  constructor(
    readonly payer: Payer,
    /** The request that opened it, which reaches its paywall. */
    readonly request: ReplayableRequest,
    readonly payment: EscrowPayment,
    readonly opened: OpenedTab,
  ) {
    this.account = new TabAccount(payment.paymentInfo.maxAmount)
  }

  /** Buys one request. It returns the server's offers if the price is not this quote's. */
  pay(request: ReplayableRequest, quote: Quote): Promise<TabPayOutcome> {
    const paying = this.#pay(request, quote).finally(() => this.#running.delete(paying))
    this.#running.add(paying)
    return paying
  }

  /** Signs nothing more, and resolves once every request has its answer. */
  async stop(): Promise<void> {
    this.#end ??= new TabEndedError(this.payment, 'closed', 'is closed')
    await Promise.allSettled(this.#running)
  }

  /** Adds a request to the account, or throws why the tab cannot pay for it. */
  begin(price: bigint): AccountEntry {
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

  async sign({ total, sequence }: Pick<AccountEntry, 'total' | 'sequence'>): Promise<Voucher> {
    const { paymentHash: tab, paymentInfo } = this.payment
    const domain = { chainId: this.payer.chainId, operator: paymentInfo.operator }
    const signature = await voucherType.sign(this.opened.voucherKey, domain, {
      tab,
      total,
      sequence,
    })
    return { total, sequence, signature }
  }

  /** An entry that cannot be signed for is removed from the account. */
  signFor(entry: AccountEntry): Promise<Voucher> {
    return this.sign(entry).catch((error: unknown) => {
      this.account.cancel(entry)
      throw error
    })
  }

  /** Records what the merchant says that it charged, and ends the tab if that cannot be right. */
  end(entry: AccountEntry, report: ChargeReport, hasFailed: boolean): void {
    const fault = this.account.end(entry, report, hasFailed)
    if (fault) this.#end = new TabAccountingError(this.payment, fault)
    if (fault) throw this.#end
  }

  /** Records a 402. It returns only if the reason is the price. */
  refuse(entry: AccountEntry, reason: string): void {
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

  async #pay(request: ReplayableRequest, quote: Quote): Promise<TabPayOutcome> {
    const { payer, payment, account } = this
    request.signal?.throwIfAborted()
    const entry = this.begin(quote.offer.amount)
    const voucher = await this.signFor(entry)

    let delivery: Delivery
    try {
      const credential = credentialOf(quote, { tab: payment.paymentHash, voucher })
      delivery = await sendPaid(payer, request, payment, credential)
      if (await wasLost(delivery.response)) throw lostResponse()
    } catch (cause) {
      // Whoever hangs up has been served, as far as a merchant can tell.
      if (!request.signal?.aborted) account.lose(entry)
      const details =
        'It counts as spent. Closing the tab does not agree to it, so it can be disputed.'
      throw new PaymentUnconfirmedError(payment, cause, details, false)
    }

    const { response } = delivery
    const report = reportOf(response)
    if (report) {
      this.end(entry, report, response.status >= 400)
      return this.#check(request, delivery, report.amount)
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
    return this.#check(request, { response, receipt: undefined }, 0n)
  }

  /** What is said to be free is checked too, since its voucher can be claimed all the same. */
  async #check(
    request: ReplayableRequest,
    answer: PaidResponse,
    charged: bigint,
  ): Promise<TabPayOutcome> {
    const { payer, payment, failedResponses } = this
    const { response, failedResponse } = await inspectResponse(payer, request, answer)
    if (failedResponse) {
      this.account.dispute(charged)
      if (charged > 0n) failedResponses.unshift(failedResponse)
      else failedResponses.push(failedResponse)
      failedResponses.splice(MAX_FAILED_RESPONSES)
    }
    const { receipt } = answer
    return { response: Object.assign(response, { payment, receipt, charged }), failedResponse }
  }
}

function reportOf({ headers }: Response): ChargeReport | undefined {
  try {
    return readReport(decodeHeader(headers.get('PAYMENT-RESPONSE') ?? ''))
  } catch {
    return undefined
  }
}
