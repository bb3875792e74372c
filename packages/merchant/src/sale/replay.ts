import { sleep } from '@recourse/core/internal/chain'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { type BufferedResponse, errorResponse, type Reply, setHeaders, toReply } from './reply.js'
import type { PaidRequest } from './request.js'
import type { Payment, StoredSale } from './scheme.js'

const WAIT_MS = 5000
const POLL_MS = 100

/** What was answered when the payment was first presented, for which it waits a little. Nothing if it has bought nothing. */
export async function replay(request: PaidRequest, payment: Payment): Promise<Reply | undefined> {
  const stored = await findEnded(payment)
  if (!stored) return undefined

  const response = restore(stored)
  const body = stored.head && stored.body ? response.bytes : null
  const proof = await stored.prove?.({ ...response, body })
  setHeaders(response, proof?.headers ?? {})
  if (proof?.ended) request.report(proof.ended, response.status)
  return toReply(response)
}

export function notServed(name: string): HttpError {
  return new HttpError(410, 'payment_refunded', `${name} was not served, and is not charged.`)
}

async function findEnded(payment: Payment): Promise<StoredSale | undefined> {
  for (const deadline = Date.now() + WAIT_MS; ; await sleep(POLL_MS)) {
    const stored = await payment.find?.()
    if (stored && !stored.isSameRequest) {
      const message = `${stored.name} is bound to a request with another method, path or body.`
      throw new HttpError(409, 'payment_already_used', message)
    }
    if (stored?.state !== 'running') return stored?.state === 'unfunded' ? undefined : stored

    if (Date.now() > deadline) {
      const message = 'The first request with this payment is still running. Send this one again.'
      throw new HttpError(503, 'request_in_progress', message)
    }
  }
}

function restore({ name, state, head, body }: StoredSale): BufferedResponse {
  const headers = new Headers(head?.headers)
  if (head && body) return { status: head.status, headers, bytes: Buffer.from(body) }
  if (state === 'failed') return errorResponse(notServed(name))

  const message = `${name} was served, and its response was too large, too old or cut short to be sent again.`
  const receipt = headers.get(RECEIPT_HEADER) ?? undefined
  return errorResponse(new HttpError(410, 'response_not_kept', message, { receipt }))
}
