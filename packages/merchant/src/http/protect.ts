import { describeError } from '@recourse/core/internal/format'
import { BODILESS_STATUSES } from '../sale/handler.js'
import type { Challenge } from '../sale/hooks.js'
import type { Reply } from '../sale/reply.js'
import type { IncomingRequest } from '../sale/request.js'
import type { Sale } from '../sale/sale.js'
import type { PaidRoute, PaywallContext } from '../sale/sell.js'
import type { Settings } from '../sale/settings.js'
import { inTime } from '../sale/timeout.js'
import { addCorsHeaders, isPreflight, preflight } from './cors.js'
import { RequestBody } from './request-body.js'
import { patternOf } from './route-pattern.js'

/** `rest` is whatever else the framework passes, such as a Next.js route's context. */
export type PaidHandler<Rest extends unknown[] = []> = (
  request: Request,
  sale: Sale,
  ...rest: Rest
) => Response | Promise<Response>

/** Sells a route over HTTP. */
export function protect<Rest extends unknown[]>(
  context: PaywallContext,
  route: PaidRoute,
  handler: PaidHandler<Rest>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  const { settings } = context

  async function answer(request: Request, rest: Rest): Promise<Reply> {
    if (isPreflight(request)) return preflight(request)

    const body = new RequestBody(request, settings.maxBufferedBytes)
    try {
      const reply = await route.sell(toIncoming(settings, body), (sale) =>
        handler(body.request, sale, ...rest),
      )
      return reply.challenge ? await render(context, body.request, reply, reply.challenge) : reply
    } finally {
      body.release()
    }
  }

  return async (request, ...rest) => {
    const { status, headers, body } = await answer(request, rest)
    addCorsHeaders(settings.allowedOrigins, request, headers)
    return new Response(BODILESS_STATUSES.includes(status) ? null : body, { status, headers })
  }
}

function toIncoming({ publicUrl }: Settings, body: RequestBody): IncomingRequest {
  const { request } = body
  const { method, headers, signal } = request
  const own = new URL(request.url)
  const url = publicUrl ? new URL(publicUrl.replace(/\/+$/, '') + own.pathname + own.search) : own
  const prefix = url.pathname.slice(0, -own.pathname.length)
  const pattern = patternOf(request)
  return {
    method,
    url,
    pattern: pattern && prefix + pattern,
    headers,
    signal,
    payment: headers.get('PAYMENT-SIGNATURE') ?? undefined,
    readBody: (maxBytes) => body.read(maxBytes),
    input: () => body.request.clone(),
  }
}

/** The first `renderChallenge` hook that answers gives the body. */
async function render(
  { settings, hooks }: PaywallContext,
  request: Request,
  reply: Reply,
  challenge: Challenge,
): Promise<Reply> {
  try {
    for (const hook of hooks) {
      const page = await inTime(settings, hook.renderChallenge?.(request, challenge))
      if (!page) continue

      const headers = new Headers(page.headers)
      for (const [name, value] of reply.headers)
        if (name !== 'content-type') headers.set(name, value)
      // From a copy, since a hook may return one page again and again.
      const body = new Uint8Array(await inTime(settings, page.clone().arrayBuffer()))
      return { status: reply.status, headers, body }
    }
  } catch (error) {
    settings.runtime.logger.error(
      { error: describeError(error) },
      'A `renderChallenge` hook failed',
    )
  }
  return reply
}
