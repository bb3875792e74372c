import { formatDuration } from '@recourse/core/internal/format'
import type { Hash } from 'viem'
import { PolicyError } from '../errors.js'
import { formatValue, parseValue } from '../policy/units.js'
import type { LedgerLine, ReservedLine } from './lines.js'

/** One payment, as the lines so far have it. */
export type LedgerEntry = {
  line: ReservedLine
  /** What counts against the budget, and until when. */
  spent: bigint
  countsUntil: number
  /** What the chain last showed, or `pending`. */
  status: string
  answer?: { status: number; receipt?: string | undefined }
}

const DAY_MS = 86_400_000
/** How many entries are kept in memory once they no longer count. */
export const MAX_HISTORY = 1000

/** The result of applying a ledger's lines in order. The same lines give every process the same state, so none needs a lock. */
export class LedgerState {
  readonly #entries = new Map<Hash, LedgerEntry>()
  readonly #lastPaidAt = new Map<number, number>()
  /** No chain's spending is above this. While it is within the budget, replaying a line need not sum the entries. */
  #spentUpperBound = 0n
  #sincePrune = 0

  /** Oldest first. */
  get entries(): LedgerEntry[] {
    return [...this.#entries.values()]
  }

  find(paymentHash: Hash): LedgerEntry | undefined {
    return this.#entries.get(paymentHash)
  }

  counted(chainId: number, now: number): LedgerEntry[] {
    return this.entries.filter(
      ({ line, spent, countsUntil }) => line.chainId === chainId && spent > 0n && now < countsUntil,
    )
  }

  spent(chainId: number, now: number): bigint {
    return this.counted(chainId, now).reduce((sum, { spent }) => sum + spent, 0n)
  }

  findViolation({
    at,
    amount,
    chainId,
    limits,
  }: Pick<ReservedLine, 'at' | 'amount' | 'chainId' | 'limits'>): PolicyError | undefined {
    const now = Date.parse(at)
    const { cooldownSeconds, perDay } = limits
    const waitMs = (this.#lastPaidAt.get(chainId) ?? 0) + cooldownSeconds * 1000 - now
    if (cooldownSeconds > 0 && waitMs > 0) {
      const message = `The next payment can be made in ${formatDuration(Math.ceil(waitMs / 1000))}, since cooldownSeconds is ${cooldownSeconds}.`
      return new PolicyError('cooldownSeconds', message)
    }

    const room = perDay === undefined ? undefined : parseValue(perDay) - parseValue(amount)
    if (room === undefined || this.#spentUpperBound <= room) return undefined
    const spent = this.spent(chainId, now)
    if (spent <= room) return undefined
    const message = `It takes ${amount}, and ${formatValue(spent)} was spent or reserved in the last 24 hours, of a perDay of ${perDay}.`
    return new PolicyError('perDay', message)
  }

  /** Returns why a reservation does not stand, if it does not. */
  apply(line: LedgerLine): PolicyError | 'duplicate' | undefined {
    if (line.event === 'reserved') return this.#reserve(line)

    const entry = 'paymentHash' in line ? this.find(line.paymentHash) : undefined
    if (entry && line.event === 'answered') entry.answer = line
    if (entry && line.event === 'checked') {
      const spent = parseValue(line.spent)
      if (spent > entry.spent) this.#spentUpperBound += spent - entry.spent
      if (line.closedAt) entry.countsUntil = Date.parse(line.closedAt) + DAY_MS
      Object.assign(entry, { spent, status: line.status })
    }
    return undefined
  }

  #reserve(line: ReservedLine): PolicyError | 'duplicate' | undefined {
    if (this.#entries.has(line.paymentHash)) return 'duplicate'
    const violation = this.findViolation(line)
    if (violation) return violation

    const now = Date.parse(line.at)
    const spent = parseValue(line.amount)
    const countsUntil = line.scheme === 'tab' ? Number.POSITIVE_INFINITY : now + DAY_MS
    this.#entries.set(line.paymentHash, { line, spent, countsUntil, status: 'pending' })
    this.#lastPaidAt.set(line.chainId, now)
    this.#spentUpperBound += spent
    if (++this.#sincePrune === MAX_HISTORY) this.#prune(now)
    return undefined
  }

  #prune(now: number): void {
    for (const { line, countsUntil } of this.entries.slice(0, -MAX_HISTORY))
      if (countsUntil <= now) this.#entries.delete(line.paymentHash)
    this.#spentUpperBound = this.entries.reduce((sum, { spent }) => sum + spent, 0n)
    this.#sincePrune = 0
  }
}
