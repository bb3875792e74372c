import type { Hash } from 'viem'
import type { Presented } from './presented.js'
import { Refusal } from './refusal.js'

/** The payments that this process is serving or has served. One that has expired is refused anyway, and so forgotten. */
export class Claims {
  readonly #expiries = new Map<Hash, number>()

  take({ paymentHash, paymentInfo }: Presented, now: number): void {
    for (const [hash, expiry] of this.#expiries) {
      // The margin covers an RPC whose clock steps back.
      if (expiry + 600 > now) break
      this.#expiries.delete(hash)
    }

    if (this.#expiries.has(paymentHash)) {
      throw new Refusal(
        409,
        'payment_already_used',
        `Payment ${paymentHash} has bought a request already.`,
      )
    }
    this.#expiries.set(paymentHash, paymentInfo.preApprovalExpiry)
  }

  drop({ paymentHash }: Presented): void {
    this.#expiries.delete(paymentHash)
  }
}
