import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { FacilitatorClient, HTTPTransportContext, x402ResourceServer } from '@x402/core/server'
import {
  type PaymentPayload,
  type PaymentRequirements,
  SettleError,
  type SettleResponse,
  VerifyError,
} from '@x402/core/types'
import { type Answer, answerOf, isCharged } from '../delivery/answer.js'

/** One payment, as upstream's resource server takes it. */
export type Exchange = {
  server: x402ResourceServer
  payload: PaymentPayload
  requirements: PaymentRequirements
  extensions: Record<string, unknown>
  transport: HTTPTransportContext
}

/** Resolves only for a payment that the chain shows. */
type Confirm = () => Promise<SettleResponse>

const confirmations = new WeakMap<PaymentRequirements, Confirm>()

/** Puts the paywall's own step where upstream would settle, so that hooks hear what the chain says. */
export function confirmingSettlements(facilitator: FacilitatorClient): FacilitatorClient {
  return {
    getSupported: () => facilitator.getSupported(),
    verify: (payload, requirements) => facilitator.verify(payload, requirements),
    settle: (payload, requirements) =>
      confirmations.get(requirements)?.() ?? facilitator.settle(payload, requirements),
  }
}

const unhooked = new WeakSet<x402ResourceServer>()

/** Lets `hasHooks` tell whether a hook, a scheme or an extension is added to the server from now on. */
export function watchForHooks(server: x402ResourceServer): x402ResourceServer {
  const watched = new Proxy(server, {
    get(target, name, receiver) {
      if (/^(on[A-Z]|register[A-Z]|register$)/.test(String(name))) unhooked.delete(watched)
      return Reflect.get(target, name, receiver)
    },
  })
  unhooked.add(watched)
  return watched
}

/** A voucher needs nothing else of upstream's server, so without any it is spared three passes through it. */
export const hasHooks = ({ server }: Exchange): boolean => !unhooked.has(server)

export async function verifyWithHooks(exchange: Exchange): Promise<void> {
  const { server, payload, requirements, extensions, transport } = exchange
  const { invalidReason, invalidMessage, isValid } = await server
    .verifyPayment(payload, requirements, extensions, transport)
    .catch((error: unknown) => {
      if (error instanceof VerifyError) return { ...error, isValid: false }
      throw error
    })
  if (!isValid) throw PaymentRejection.relayed(invalidReason ?? 'invalid_payment', invalidMessage)
}

/** Runs `confirm` between the settle hooks. A hook can stop a sale, but cannot declare it paid. */
export async function settleWithHooks(
  { server, payload, requirements, extensions, transport }: Exchange,
  confirm: Confirm,
  answer?: Answer,
): Promise<SettleResponse> {
  let confirmed: Promise<SettleResponse> | undefined
  const confirmOnce = () => {
    confirmed ??= confirm()
    return confirmed
  }
  confirmations.set(requirements, confirmOnce)

  const context = answer && {
    responseHeaders: Object.fromEntries(answer.headers),
    ...(!answer.rest && { responseBody: answer.bytes }),
  }
  const phase = answer ? 'after-handler' : 'before-handler'
  const { success, errorReason, errorMessage } = await server
    .settlePayment(
      payload,
      requirements,
      extensions,
      { ...transport, ...context },
      undefined,
      phase,
    )
    .catch((error: unknown) => {
      if (error instanceof SettleError) return { ...error, success: false }
      throw error
    })
  if (success) return confirmOnce()
  throw PaymentRejection.relayed(
    errorReason ?? 'settlement_aborted',
    errorMessage ?? 'A hook refused it.',
  )
}

/** Upstream's hooks run a second time, with the response. If one aborts, the request has failed. */
export async function approved(
  exchange: Exchange,
  settlement: SettleResponse,
  answer: Answer,
): Promise<Answer> {
  try {
    if (isCharged(answer)) await settleWithHooks(exchange, async () => ({ ...settlement }), answer)
    return answer
  } catch (error) {
    answer.rest?.cancel()
    if (error instanceof PaymentRejection)
      return answerOf(new HttpError(500, error.reason, error.message))
    throw error
  }
}

/** Tells the `onVerifiedPaymentCanceled` hooks of a request that is not charged. */
export async function cancelWithHooks(
  { server, payload, requirements, extensions, transport }: Exchange,
  { status, error }: Pick<Answer, 'status' | 'error'>,
): Promise<void> {
  await server
    .createPaymentCancellationDispatcher(payload, requirements, extensions, transport)
    .cancel(
      error === undefined
        ? { reason: 'handler_failed', responseStatus: status }
        : { reason: 'handler_threw', error },
    )
}
