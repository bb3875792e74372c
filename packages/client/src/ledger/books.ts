import { formatDuration } from '@recourse/core/internal/format'
import type { Hash } from 'viem'
import { PolicyError } from '../errors.js'
import { formatValue, parseValue } from '../policy/units.js'
import type { Line, Reserved } from './lines.js'

/** One payment, as the lines so far have it. */
export type Entry = {
  line: Reserved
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

/** A ledger's lines, folded. The same lines give the same books in every process, which is what stands in for a lock. */
export class Books {
  readonly #entries = new Map<Hash, Entry>()
  readonly #lastPaidAt = new Map<number, number>()
  /** At least what counts on any chain. While it leaves room, replaying a line needs no sum. */
  #ceiling = 0n
  #sinceSweep = 0

  /** Oldest first. */
  get entries(): Entry[] {
    return [...this.#entries.values()]
  }

  find(paymentHash: Hash): Entry | undefined {
    return this.#entries.get(paymentHash)
  }

  counted(chainId: number, now: number): Entry[] {
    return this.entries.filter(
      ({ line, spent, countsUntil }) => line.chainId === chainId && spent > 0n && now < countsUntil,
    )
  }

  spent(chainId: number, now: number): bigint {
    return this.counted(chainId, now).reduce((sum, { spent }) => sum + spent, 0n)
  }

  objectionTo({
    at,
    amount,
    chainId,
    limits,
  }: Pick<Reserved, 'at' | 'amount' | 'chainId' | 'limits'>): PolicyError | undefined {
    const now = Date.parse(at)
    const { cooldownSeconds, perDay } = limits
    const waitMs = (this.#lastPaidAt.get(chainId) ?? 0) + cooldownSeconds * 1000 - now
    if (cooldownSeconds > 0 && waitMs > 0) {
      const message = `The next payment can be made in ${formatDuration(Math.ceil(waitMs / 1000))}, since cooldownSeconds is ${cooldownSeconds}.`
      return new PolicyError('cooldownSeconds', message)
    }

    const room = perDay === undefined ? undefined : parseValue(perDay) - parseValue(amount)
    if (room === undefined || this.#ceiling <= room) return undefined
    const spent = this.spent(chainId, now)
    if (spent <= room) return undefined
    const message = `It takes ${amount}, and ${formatValue(spent)} was spent or reserved in the last 24 hours, of a perDay of ${perDay}.`
    return new PolicyError('perDay', message)
  }

  /** Returns why a reservation does not stand, if it does not. */
  apply(line: Line): PolicyError | 'duplicate' | undefined {
    if (line.event === 'reserved') return this.#reserve(line)

    const entry = 'paymentHash' in line ? this.find(line.paymentHash) : undefined
    if (entry && line.event === 'answered') entry.answer = line
    if (entry && line.event === 'checked') {
      const spent = parseValue(line.spent)
      if (spent > entry.spent) this.#ceiling += spent - entry.spent
      if (line.closedAt) entry.countsUntil = Date.parse(line.closedAt) + DAY_MS
      Object.assign(entry, { spent, status: line.status })
    }
    return undefined
  }

  #reserve(line: Reserved): PolicyError | 'duplicate' | undefined {
    if (this.#entries.has(line.paymentHash)) return 'duplicate'
    const objection = this.objectionTo(line)
    if (objection) return objection

    const now = Date.parse(line.at)
    const spent = parseValue(line.amount)
    const countsUntil = line.scheme === 'tab' ? Number.POSITIVE_INFINITY : now + DAY_MS
    this.#entries.set(line.paymentHash, { line, spent, countsUntil, status: 'pending' })
    this.#lastPaidAt.set(line.chainId, now)
    this.#ceiling += spent
    if (++this.#sinceSweep === MAX_HISTORY) this.#sweep(now)
    return undefined
  }

  #sweep(now: number): void {
    for (const { line, countsUntil } of this.entries.slice(0, -MAX_HISTORY))
      if (countsUntil <= now) this.#entries.delete(line.paymentHash)
    this.#ceiling = this.entries.reduce((sum, { spent }) => sum + spent, 0n)
    this.#sinceSweep = 0
  }
}
