// The life of a sale, whatever pays for it and whatever carries it:
// price ─▶ admit ─▶ begin ─▶ run the handler ─▶ finish ─▶ receipt and hooks
import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError, serverErrorFor } from '@recourse/runtime/internal/http'
import { challenge, type PaywallReply } from './challenge.js'
import { checkHeaderSize } from './challenge-header.js'
import type { RequestClock } from './clock.js'
import type { SaleHandler } from './handler.js'
import { admit, type FinishedSale, type PaywallHooks, reportSale } from './hooks.js'
import type { Pricer } from './price.js'
import { replay } from './replay.js'
import { errorResponse, type Reply, toReply } from './reply.js'
import { digestRequest, type IncomingRequest, type PaidRequest, readPayment } from './request.js'
import type { ResourceServer } from './resource-server.js'
import { parseRoute, type RouteFor } from './route.js'
import type { OpenSale, Payment, Scheme } from './scheme.js'
import { serve } from './serve.js'
import type { Settings } from './settings.js'

/** All that a paywall's routes share. */
export type PaywallContext = {
  settings: Settings
  /** In the order of their offers. Of those that recognize a request, the last gets it. */
  schemes: Scheme[]
  hooks: PaywallHooks[]
  x402: ResourceServer
  pricer: Pricer
  clock: RequestClock
}

/** A route that is not tied to a transport. */
export type PaidRoute<Input = Request> = {
  /**
   * Answers one request: with a challenge, a refusal, a stored response or the handler's. If the body is a stream,
   * the sale ends when that has been read or cancelled. `onSale` is that hook, for this request alone.
   *
   * @throws Only what the handler of a free request throws, so that your framework handles it as on any free route.
   */
  sell(
    request: IncomingRequest<Input>,
    handler: SaleHandler,
    onSale?: (sale: FinishedSale) => unknown,
  ): Promise<PaywallReply>
}

/** It throws at once if the route is wrong. */
export function createPaidRoute<Input>(
  context: PaywallContext,
  given: RouteFor<Input>,
): PaidRoute<Input> {
  const { settings, schemes, hooks, x402, pricer, clock } = context
  const route = parseRoute(given, settings.token)
  const pricing = { ...given }
  const isPricedByRequest = Object.values(pricing).some((field) => typeof field === 'function')
  const offers = schemes.flatMap((scheme) => scheme.offer(route) ?? [])
  checkHeaderSize(settings, route, offers)

  const sell: PaidRoute<Input>['sell'] = async (incoming, handler, onSale) => {
    const startedAt = performance.now()
    const { method, url, headers, signal } = incoming
    const input = () => incoming.input()
    // A response to HEAD has no body, so there is nothing to buy.
    const isHead = method === 'HEAD'
    const { payload, paymentHeader } = readPayment(isHead ? undefined : incoming.payment)
    const scheme = isHead
      ? undefined
      : schemes.findLast((scheme) => scheme.recognizes({ route, headers, payload }))

    const digest = once(() => digestRequest(incoming, route.maxRequestBytes))
    // A route's functions may read the body, so its size is checked first.
    const readable = () => isPricedByRequest && digest()
    const validate = once(async () => {
      await readable()
      if (pricing.validate && !isHead) await pricer.validate(pricing, input)
    })

    const request: PaidRequest = {
      route,
      method,
      url,
      headers,
      signal,
      payload,
      paymentHeader,
      pattern: route.pattern ?? incoming.pattern,
      digest,
      price: once(() => validate().then(() => pricer.priceOf(pricing, input))),
      isGranted: () => validate().then(() => pricer.isGranted(pricing, input)),
      async receiver() {
        await readable()
        return pricer.receiverOf(pricing, input)
      },
      now: once(clock.now),
      report({ payment, ...outcome }, status) {
        const listeners = onSale ? [...hooks, { onSale }] : hooks
        const durationMs = performance.now() - startedAt
        const sale = {
          ...payment,
          ...outcome,
          request: { method, url, headers },
          status,
          durationMs,
        }
        reportSale(settings, listeners, sale)
      },
    }

    try {
      const payment = await scheme?.read(request)
      if (payment) {
        const begun = await begin(context, request, payment)
        return 'finish' in begun ? await serve(settings, request, begun, handler) : begun
      }
    } catch (error) {
      if (error instanceof PaymentRejection) return challenge(x402, request, offers, error)
      throw error
    }
    return challenge(x402, request, offers)
  }

  return {
    async sell(incoming, handler, onSale) {
      let thrown: { error: unknown } | undefined
      const watched: SaleHandler = async (sale) => {
        try {
          return await handler(sale)
        } catch (error) {
          if (sale.kind === 'granted') thrown = { error }
          throw error
        }
      }

      const leave = clock.enter()
      const reply = await sell(incoming, watched, onSale).catch((error: unknown) => {
        const { logger } = settings.runtime
        return toReply(
          errorResponse(error instanceof HttpError ? error : serverErrorFor(error, logger)),
        )
      })
      leave()
      if (thrown) throw thrown.error
      return reply
    },
  }
}

async function begin(
  { settings, hooks }: PaywallContext,
  request: PaidRequest,
  payment: Payment,
): Promise<OpenSale | Reply> {
  try {
    const checked = await payment.check()
    if (checked.payer) {
      const { method, url, headers } = request
      const { amount: price, receiver } = await request.price()
      const attempt = { ...checked.payer, price, receiver, request: { method, url, headers } }
      await admit(settings, hooks, attempt).catch(async (error: unknown) => {
        // An earlier try was admitted, and may yet be charged, so this one must not be told that nothing is.
        if (!(await payment.find?.())?.isSameRequest) throw error
      })
    }
    return await checked.begin()
  } catch (error) {
    // A payer takes a refusal to mean that nothing was charged, so a payment that was taken before must not get one.
    // It may have expired since, or be for an older price.
    const isRefusal =
      error instanceof PaymentRejection || (error instanceof HttpError && error.status !== 503)
    const stored = isRefusal && (await replay(request, payment))
    if (stored) return stored
    throw error
  }
}

function once<T>(ask: () => Promise<T>): () => Promise<T> {
  let answer: Promise<T> | undefined
  return () => {
    answer ??= ask()
    return answer
  }
}
