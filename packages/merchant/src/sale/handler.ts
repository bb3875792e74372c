import { describeError } from '@recourse/core/internal/format'
import { HttpError } from '@recourse/runtime/internal/http'
import { BodyReader, requireLength, statedLength } from './body-reader.js'
import { type BufferedResponse, errorResponse, privateHeaders, type Reply } from './reply.js'
import type { Sale } from './sale.js'
import type { Settings } from './settings.js'
import { LATE, within } from './timeout.js'

/** Does what the request has paid for. */
export type SaleHandler = (sale: Sale) => Reply | Promise<Reply>

export const BODILESS_STATUSES = [204, 205, 304]

/** A body of no stated length that has not ended by then is a stream. */
const WHOLE_BODY_MS = 50

/**
 * Runs the handler, and reads its body until that ends or proves to be a stream. It never throws: a failure is a
 * response of 500, or of 504 for a handler that takes too long.
 */
export async function runHandler(
  settings: Settings,
  handler: SaleHandler,
  sale: Sale,
  mustStore: () => boolean,
): Promise<BufferedResponse> {
  const { logger } = settings.runtime
  const { paymentHash } = sale

  try {
    const running = Promise.resolve(handler(sale))
    const reply = await within(settings.handlerTimeoutSeconds * 1000, running)
    if (reply !== LATE) return await readStart(settings, reply, mustStore())

    running
      .then(({ body }) => (body instanceof Uint8Array ? undefined : body?.cancel()))
      .catch(() => {})
    logger.error({ paymentHash }, 'A handler did not answer in time')
    return errorResponse(new HttpError(504, 'handler_timeout', 'The request took too long.'))
  } catch (error) {
    logger.error({ paymentHash, error: describeError(error) }, 'A handler failed')
    return { ...errorResponse(new HttpError(500, 'handler_failed', 'The request failed.')), error }
  }
}

async function readStart(
  { maxStoredBytes, handlerTimeoutSeconds }: Settings,
  reply: Reply,
  mustStore: boolean,
): Promise<BufferedResponse> {
  const { status } = reply
  const body = reply.body ?? new Uint8Array()
  const headers = privateHeaders(reply.headers)
  const length = BODILESS_STATUSES.includes(status) ? 0 : statedLength(headers)

  function whole(chunks: Uint8Array[]): BufferedResponse {
    const bytes = Buffer.concat(chunks)
    requireLength(bytes.length, length)
    // The payer would otherwise get less than the receipt names.
    if (bytes.length > length) headers.set('Content-Length', `${bytes.length}`)
    return { status, headers, bytes }
  }
  if (body instanceof Uint8Array && body.length <= maxStoredBytes) return whole([body])

  const isEvents = headers.get('Content-Type')?.startsWith('text/event-stream')
  const isAwaited = mustStore || length <= maxStoredBytes
  const patienceMs = isAwaited ? handlerTimeoutSeconds * 1000 : isEvents ? 0 : WHOLE_BODY_MS
  const deadline = Date.now() + patienceMs
  const rest = new BodyReader(body instanceof Uint8Array ? new Blob([body]).stream() : body, length)
  const chunks: Uint8Array[] = []

  while (rest.size <= maxStoredBytes && patienceMs > 0) {
    const chunk = await rest.next(Math.max(deadline - Date.now(), 1))
    if (chunk === 'end') return whole(chunks)
    if (chunk === LATE) break
    chunks.push(chunk)
    if (chunks.length > 1 && Date.now() > deadline) break
  }
  if (!mustStore) return { status, headers, bytes: Buffer.concat(chunks), rest }

  rest.cancel()
  throw new Error('The response has to be stored whole, and is too large or too slow for that.')
}
