import { RecourseError } from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import type { Payer } from './payer.js'
import { withoutQueries } from './redact.js'
import type { CredentialHeader, ReplayableRequest } from './replayable-request.js'

export const GATEWAY_FAULTS = [502, 503, 504]

const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 4000
const MAX_UNPAID_TRIES = 4
/** Without a payment to tell two tries apart, only these are safe to repeat. */
const SAFE_METHOD = /^(GET|HEAD|OPTIONS)$/i

/** An answer that says to try again. */
export class GatewayFault extends Error {
  readonly retryAfterMs: number

  constructor({ status, headers }: Response) {
    super(`the server answered ${status}`)
    this.retryAfterMs = Number(/^\d{1,6}$/.exec(headers.get('Retry-After') ?? '')?.[0] ?? 0) * 1000
  }
}

/** Sends the request once. The timeout ends with `read`, so that a stream can go on. */
export async function send<Result>(
  payer: Payer,
  request: ReplayableRequest,
  credential: CredentialHeader | undefined,
  read: (response: Response) => Promise<Result>,
): Promise<Result> {
  const { timeoutSeconds } = payer
  const timeout = new AbortController()
  const timer = setTimeout(() => {
    timeout.abort(
      new RecourseError(`${request.url.host} did not answer within ${timeoutSeconds} s`),
    )
  }, timeoutSeconds * 1000)

  try {
    const [input, init] = request.fetchArguments
    const headers = new Headers(request.headers)
    const signal = request.signal
      ? AbortSignal.any([request.signal, timeout.signal])
      : timeout.signal
    const settings: RequestInit = { ...init, headers, body: request.body ?? null, signal }
    if (credential) {
      headers.set(...credential)
      // `fetch` would carry the credential along a redirect, to any origin.
      settings.redirect = 'manual'
    }
    return await read(await payer.fetch(input, settings))
  } finally {
    clearTimeout(timer)
  }
}

/** Waits before each retry, twice as long each time. It says no, at once, when that would pass `retrySeconds`. */
export function backOff(
  payer: Payer,
  request: ReplayableRequest,
): (fault: unknown) => Promise<boolean> {
  const deadline = Date.now() + payer.retrySeconds * 1000
  let pause = FIRST_PAUSE_MS

  return async (fault) => {
    const waitMs = Math.max(pause, fault instanceof GatewayFault ? fault.retryAfterMs : 0)
    if (request.signal?.aborted || Date.now() + waitMs > deadline) return false
    payer.logger?.warn(
      { url: request.resource, waitMs, error: withoutQueries(describeError(fault)) },
      'A request is sent again',
    )
    pause = Math.min(2 * pause, MAX_PAUSE_MS)
    await sleep(waitMs)
    return true
  }
}

/** Sends the request with no payment. A 402 goes to `read`, and any other answer is returned. */
export async function sendUnpaid<Asked>(
  payer: Payer,
  request: ReplayableRequest,
  read: (challenge: Response) => Promise<Asked>,
): Promise<Asked | Response> {
  const wait = backOff(payer, request)
  for (let tries = SAFE_METHOD.test(request.method) ? MAX_UNPAID_TRIES : 1; ; ) {
    const answer = await send<Asked | Response>(payer, request, undefined, async (response) =>
      response.status === 402 ? read(response) : response,
    )
    if (!(answer instanceof Response && GATEWAY_FAULTS.includes(answer.status))) return answer
    if (--tries === 0 || !(await wait(new GatewayFault(answer)))) return answer
    await answer.body?.cancel()
  }
}
