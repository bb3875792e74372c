import type { DailyTotals } from '@recourse/core'
import { type Address, isAddressEqual } from 'viem'
import { larger } from '../format/money.js'

export const flows = ['held', 'released', 'refunded'] as const
export type Flow = (typeof flows)[number]
export type Day = Pick<DailyTotals, 'day' | Flow>

export const flowNames: Record<Flow, string> = {
  held: 'Paid into escrow',
  released: 'Released',
  refunded: 'Refunded',
}

const DAY_SECONDS = 86_400

/** One token's last `count` days up to `now`, oldest first, with the quiet ones as zeros. */
export function lastDays(totals: DailyTotals[], token: Address, count: number, now: number): Day[] {
  const own = totals.filter((total) => isAddressEqual(total.token, token))

  return Array.from({ length: count }, (_, index) => {
    const day = new Date((now - (count - 1 - index) * DAY_SECONDS) * 1000)
      .toISOString()
      .slice(0, 10)
    return own.find((total) => total.day === day) ?? { day, held: 0n, released: 0n, refunded: 0n }
  })
}

export function sumOf(days: Day[], flow: Flow): bigint {
  return days.reduce((sum, day) => sum + day[flow], 0n)
}

/** The top of the axis: a round amount that no bar passes, and whose half is a whole number of units. */
export function axisTop(days: Day[]): bigint {
  const highest = days.flatMap((day) => flows.map((flow) => day[flow])).reduce(larger, 2n)
  const magnitude = 10n ** BigInt(`${highest}`.length - 1)
  const tops = [1n, 2n, 4n, 6n, 8n].map((step) => step * magnitude)
  return tops.find((top) => top >= highest) ?? 10n * magnitude
}
