import { describeError } from '@recourse/core/internal/format'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Sale } from '../paywall/sale.js'
import type { Caller, Visit } from '../paywall/visit.js'
import { type Answer, answerOf, privateHeaders } from './answer.js'
import { Chunks, within } from './chunks.js'

/** A body of no stated length that has not ended by then is a stream. */
const WHOLE_BODY_MS = 50

/** Runs the handler. It never throws: a failure is an answer of 500, or of 504 for one that takes too long. */
export async function runHandler(
  visit: Caller & Pick<Visit, 'handler'>,
  sale: Sale,
): Promise<Answer> {
  const { settings, incoming, handler } = visit
  const timeoutMs = settings.handlerTimeoutSeconds * 1000
  const { logger } = settings.runtime
  const { paymentHash } = sale

  try {
    const running = Promise.resolve(handler(sale))
    const response = await within(timeoutMs, running)
    // A payer who has gone can get the response only from the store, and a final payment is settled from there.
    const isFinal = sale.kind === 'exact' || sale.kind === 'mpp'
    const mustStore = isFinal || incoming.request.signal.aborted
    if (response !== 'late') return await readStart(visit, response, mustStore)

    running.then(({ body }) => body?.cancel()).catch(() => {})
    logger.error({ paymentHash }, 'A handler did not answer in time')
    return await answerOf(new HttpError(504, 'handler_timeout', 'The request took too long.'))
  } catch (error) {
    logger.error({ paymentHash, error: describeError(error) }, 'A handler failed')
    return {
      ...(await answerOf(new HttpError(500, 'handler_failed', 'The request failed.'))),
      error,
    }
  }
}

async function readStart(
  { settings }: Caller,
  response: Response,
  mustStore: boolean,
): Promise<Answer> {
  const { status, body } = response
  const headers = privateHeaders(response.headers)
  if (!body) return { status, headers, bytes: Buffer.alloc(0) }

  const isEvents = headers.get('Content-Type')?.startsWith('text/event-stream')
  const length = Number(headers.get('Content-Length') ?? Number.POSITIVE_INFINITY)
  const isAwaited = mustStore || length <= settings.maxStoredBytes
  const patienceMs = isAwaited
    ? settings.handlerTimeoutSeconds * 1000
    : isEvents
      ? 0
      : WHOLE_BODY_MS
  const deadline = Date.now() + patienceMs
  const rest = new Chunks(body)
  const chunks: Uint8Array[] = []

  for (let size = 0; size <= settings.maxStoredBytes && patienceMs > 0; ) {
    const chunk = await rest.next(Math.max(deadline - Date.now(), 1))
    if (chunk === 'end') return { status, headers, bytes: Buffer.concat(chunks) }
    if (chunk === 'late') break
    chunks.push(chunk)
    size += chunk.length
    if (chunks.length > 1 && Date.now() > deadline) break
  }
  if (!mustStore) return { status, headers, bytes: Buffer.concat(chunks), rest }

  rest.cancel()
  throw new Error('The response has to be stored whole, and is too large or too slow for that.')
}
