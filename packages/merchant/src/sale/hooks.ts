import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { PaymentRequired } from '@x402/core/types'
import type { Address } from 'viem'
import * as z from 'zod'
import { functionSchema } from './route.js'
import type { PayerOfSale, SalePayment } from './sale.js'
import type { Settings } from './settings.js'
import { inTime } from './timeout.js'

type Awaitable<T> = T | Promise<T>

/** What was asked for, on whichever transport. */
export type RequestSummary = { method: string; url: URL; headers: Headers }

/** A payer who wants to buy a request, or to open a tab. */
export type PaymentAttempt = PayerOfSale & {
  request: RequestSummary
  /** In the token's smallest unit. */
  price: bigint
  receiver: Address
  /** Only when a tab is being opened. */
  deposit?: bigint | undefined
}

/** `false` refuses with the reason `payer_refused`. The payer sees up to 100 characters of `reason` and 300 of `message`. */
export type Admission = boolean | undefined | { reason: string; message?: string | undefined }

export type FinishedSale = SalePayment & {
  request: RequestSummary
  /** False if the handler failed, timed out or broke off its response. */
  isServed: boolean
  /** In the token's smallest unit. A refundable charge is still in escrow, and can be disputed. */
  charged: bigint
  status: number
  /** From the request's arrival to the end of its response. */
  durationMs: number
}

export type PaywallHooks = {
  /**
   * Asked before a payment is taken. A refusal is a 402, and nothing is charged. The payer's signature may not have been
   * checked yet, but the sale goes on only if it is good. If this throws or times out, the payer gets a 503.
   */
  admit?: ((attempt: PaymentAttempt) => Awaitable<Admission>) | undefined
  /** Told once of each sale that has ended, paid or free. The response does not wait for it, and a throw is logged. */
  onSale?: ((sale: FinishedSale) => unknown) | undefined
  /**
   * Gives an HTTP 402 another body, such as a page for a browser. The status and the payment headers stay as they are.
   * If it returns nothing, throws or times out, the payer gets the usual JSON.
   */
  renderChallenge?:
    | ((request: Request, challenge: Challenge) => Awaitable<Response | undefined>)
    | undefined
}

/** The body of a 402. If a payment was refused, `error` and `message` say why. */
export type Challenge = PaymentRequired & { message?: string | undefined }

const hooksSchema = z
  .strictObject({ admit: functionSchema, onSale: functionSchema, renderChallenge: functionSchema })
  .partial()

/** A misspelt `admit` would let everyone in, so an unknown name is an error. */
export function parseHooks(hooks: PaywallHooks): PaywallHooks {
  parseInput(hooksSchema, hooks, 'hooks')
  return hooks
}

/** Throws unless every hook admits the payer. */
export async function admit(
  settings: Settings,
  hooks: PaywallHooks[],
  attempt: PaymentAttempt,
): Promise<void> {
  for (const hook of hooks) {
    let admission: Admission
    try {
      admission = await inTime(settings, hook.admit?.(attempt))
    } catch (error) {
      settings.runtime.logger.error({ error: describeError(error) }, 'An `admit` hook failed')
      throw new HttpError(
        503,
        'not_ready',
        'The payer could not be checked. Send the same request again.',
      )
    }
    if (admission === undefined || admission === true) continue

    const { reason = 'payer_refused', message = 'The merchant does not take this payment.' } =
      admission || {}
    throw PaymentRejection.relayed(reason, message)
  }
}

export function reportSale({ runtime }: Settings, hooks: PaywallHooks[], sale: FinishedSale): void {
  for (const hook of hooks) {
    const tell = async () => hook.onSale?.(sale)
    tell().catch((error: unknown) => {
      const fields = { paymentHash: sale.paymentHash, error: describeError(error) }
      runtime.logger.error(fields, 'An `onSale` hook failed')
    })
  }
}
