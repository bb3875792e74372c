import { max, min } from '@recourse/core/internal/chain'

/** One request's place in the account. */
export type AccountEntry = {
  sequence: bigint
  price: bigint
  /** What its voucher says. */
  total: bigint
  /** What the merchant had to have credited before it saw this request. */
  creditedBefore: bigint
}

/** What a merchant says that it charged for a request, and has credited on the whole tab. */
export type ChargeReport = { amount: bigint; credited: bigint }

/** In the token's smallest unit. A request counts at its price until the merchant has said what it cost. */
export type Spending = { spent: bigint; remaining: bigint; requestCount: number }

/**
 * The payer's own account of a tab. What is owed is the price of each request that the merchant may have taken, less
 * what it has given back. The second only rises, so answers can be recorded in any order.
 */
export class TabAccount {
  /** Always current. */
  readonly spending: Spending

  #sequence = 0n
  #priced = 0n
  #counted = 0n
  /** It also has what a stream gave back at its end, which no header can tell. */
  #reported = 0n
  #charged = 0n
  #lost = 0n

  constructor(readonly budget: bigint) {
    this.spending = { spent: 0n, remaining: budget, requestCount: 0 }
  }

  /** Nothing, if the budget does not cover the price. */
  begin(price: bigint): AccountEntry | undefined {
    if (price > this.spending.remaining) return undefined
    this.#priced += price
    this.#update()
    const total = this.spending.spent
    return { sequence: ++this.#sequence, price, total, creditedBefore: this.#credited }
  }

  /** The merchant did not take the voucher. */
  cancel({ price }: AccountEntry): void {
    this.#priced -= price
    this.#update()
  }

  /** The merchant may have taken the voucher, and has failed to answer. Later vouchers must cover it all the same. */
  lose({ price }: AccountEntry): void {
    this.#lost += price
  }

  /** The answer came, and was junk. Later vouchers must cover its charge all the same. */
  dispute(charged: bigint): void {
    this.#charged -= charged
    this.#lost += charged
  }

  /** Records a report as far as it can be true. Returns what is wrong with it, if anything. */
  end(
    { price, creditedBefore }: AccountEntry,
    report: ChargeReport,
    hasFailed: boolean,
  ): string | undefined {
    const most = hasFailed ? 0n : price
    const charged = min(report.amount, most)
    const due = creditedBefore + price - charged
    const isPossible = report.credited <= this.#priced

    this.#charged += charged
    this.#counted += price - charged
    if (isPossible) this.#reported = max(this.#reported, report.credited)
    if (!hasFailed) this.spending.requestCount++
    this.#update()

    const fault = this.#faultOf(report, most, due)
    // The caller gets an error in the response's place.
    if (fault) this.dispute(charged)
    return fault
  }

  #faultOf({ amount, credited }: ChargeReport, most: bigint, due: bigint): string | undefined {
    if (amount > most) return `charged ${amount} units for a request that can cost ${most}`
    if (credited < due) return `has credited ${credited} units, and ${due} are due`
    if (credited > this.#priced) return `has credited ${credited} units of only ${this.#priced}`
    return undefined
  }

  /** The most that the answered requests have cost. */
  get answered(): bigint {
    return min(this.#charged, this.spending.spent)
  }

  /** The most that a merchant can fairly claim: also what the payer hung up on, but nothing that it failed to answer or that is disputed. */
  get fairClaim(): bigint {
    return min(this.#priced - this.#counted - this.#lost, this.spending.spent)
  }

  get #credited(): bigint {
    return max(this.#counted, this.#reported)
  }

  #update(): void {
    this.spending.spent = max(this.#priced - this.#credited, 0n)
    this.spending.remaining = this.budget - this.spending.spent
  }
}
