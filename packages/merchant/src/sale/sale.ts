import { formatAmount, InvalidInputError, type PaymentInfo, parseAmount } from '@recourse/core'
import type { Address, Hash } from 'viem'
import type { Settings } from './settings.js'

export type SalePayment =
  | { kind: 'escrow' | 'tab'; payer: Address; paymentHash: Hash; paymentInfo: PaymentInfo }
  | { kind: 'exact' | 'mpp'; payer: Address; paymentHash?: undefined; paymentInfo?: undefined }
  | { kind: 'granted'; payer?: undefined; paymentHash?: undefined; paymentInfo?: undefined }

export type PayerOfSale = { kind: Exclude<SalePayment['kind'], 'granted'>; payer: Address }

export type SaleEnd = { payment: SalePayment; isServed: boolean; charged: bigint }

/** How the request being handled is paid for. */
export type Sale = SalePayment & {
  /**
   * Reports that the request cost less than the price, as a decimal string or in the token's smallest unit.
   * The last call before the body ends counts. The rest of an escrowed payment goes back, or stays on its tab; a final payment is charged in full.
   *
   * @throws InvalidInputError if the amount is below zero or over the price.
   */
  use(amount: string | bigint): void
  /**
   * Aborts when the handler's work is no longer wanted: it has timed out or failed, or its stream has been cut off by
   * either side. A payer who hangs up before the response does not abort it, since their retry will get that response.
   */
  signal: AbortSignal
}

/** The handler's view of a sale, and the paywall's controls for it. */
export type Meter = {
  sale: Sale
  abort(reason: string): void
  /** What was used. Later calls to `use` are too late. */
  close(): bigint
}

export function createMeter(
  { token: { decimals }, runtime }: Settings,
  payment: SalePayment,
  price: bigint,
): Meter {
  const { paymentHash, paymentInfo } = payment
  const controller = new AbortController()
  let used = price
  let isClosed = false

  function use(amount: string | bigint): void {
    // A throw would end the process, if this is a timer or a stream's callback.
    if (isClosed) {
      const fields = { paymentHash, amount: `${amount}`.slice(0, 100) }
      runtime.logger.error(fields, '`sale.use` was called after the response ended, and is ignored')
      return
    }
    if (!paymentInfo) return

    const units = typeof amount === 'bigint' ? amount : parseAmount(amount, decimals)
    if (units < 0n || units > price) {
      throw new InvalidInputError(
        `A request can use from 0 to its price of ${formatAmount(price, decimals)}, and not ${units} units.`,
      )
    }
    used = units
  }

  return {
    sale: {
      ...payment,
      use,
      // Node makes the signal when it is first read, and most handlers never read it.
      get signal() {
        return controller.signal
      },
    },
    abort: (reason) => controller.abort(new DOMException(reason, 'AbortError')),
    close() {
      isClosed = true
      return used
    },
  }
}
