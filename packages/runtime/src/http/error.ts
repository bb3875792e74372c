import { InvalidInputError, RecourseError, TransactionPendingError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { Logger } from '../logger.js'
import { NotReadyError } from '../sender/sender.js'

/** Why a request is not served. Every server answers with `{ error, message }`: a code for programs, and a sentence. */
export class HttpError extends RecourseError {
  override name = 'HttpError'

  constructor(
    readonly status: 400 | 401 | 403 | 404 | 409 | 410 | 413 | 429 | 431 | 500 | 503 | 504,
    readonly reason: string,
    message: string,
    private readonly fields: Record<string, unknown> = {},
  ) {
    super(message)
  }

  toResponse(): Response {
    const headers = {
      'Cache-Control': 'no-store',
      ...(this.status === 401 && { 'WWW-Authenticate': 'Bearer' }),
      ...(this.status === 503 && { 'Retry-After': '1' }),
    }
    return Response.json(
      { error: this.reason, message: this.message, ...this.fields },
      { status: this.status, headers },
    )
  }
}

export function bodyTooLarge(maxBytes: number): HttpError {
  return new HttpError(413, 'request_too_large', `The body is over ${maxBytes} bytes.`)
}

/** The refusal that an error amounts to, if it is the caller's to read. */
export function httpErrorOf(cause: unknown): HttpError | undefined {
  if (cause instanceof HttpError) return cause
  if (cause instanceof PaymentRejection)
    return new HttpError(400, cause.reason, describeError(cause))
  if (cause instanceof InvalidInputError)
    return new HttpError(400, 'invalid_request', describeError(cause))
  return undefined
}

/** The answer to any error. The message of a fault of our own mostly stays in the log, since it may name a host or quote it. */
export function answerError(cause: unknown, logger: Logger): Response {
  const refusal = httpErrorOf(cause)
  if (refusal) return refusal.toResponse()

  const error = describeError(cause)
  logger.error({ error }, 'A request could not be served')
  const isPlain = cause instanceof NotReadyError || cause instanceof TransactionPendingError
  const message = isPlain ? error : 'The chain or the database cannot be reached.'
  return new HttpError(503, 'not_ready', message).toResponse()
}
