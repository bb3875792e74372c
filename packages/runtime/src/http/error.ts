import { InvalidInputError, RecourseError, TransactionPendingError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import { findBug } from '../bug.js'
import { ReadRefusedError } from '../database/database.js'
import type { Logger } from '../logger.js'
import { NotReadyError } from '../sender/sender.js'

export type HttpErrorParts = { status: number; headers: Record<string, string>; body: object }

/** Why a request is not served. Every server answers with `{ error, message }`: a code for programs, and a sentence. */
export class HttpError extends RecourseError {
  override name = 'HttpError'

  constructor(
    readonly status: number,
    readonly reason: string,
    message: string,
    private readonly fields: Record<string, unknown> = {},
  ) {
    super(message)
  }

  /** The answer, for a transport that has no `Response`. */
  toParts(): HttpErrorParts {
    const headers = {
      'Cache-Control': 'no-store',
      ...(this.status === 401 && { 'WWW-Authenticate': 'Bearer' }),
      ...(this.status === 503 && { 'Retry-After': '1' }),
    }
    const body = { error: this.reason, message: this.message, ...this.fields }
    return { status: this.status, headers, body }
  }

  toResponse(): Response {
    const { body, ...init } = this.toParts()
    return Response.json(body, init)
  }
}

export function bodyTooLarge(maxBytes: number): HttpError {
  return new HttpError(413, 'request_too_large', `The body is over ${maxBytes} bytes.`)
}

/** The `HttpError` that an error amounts to, if it is the caller's to read. */
export function httpErrorOf(cause: unknown): HttpError | undefined {
  if (cause instanceof HttpError) return cause
  if (cause instanceof PaymentRejection)
    return new HttpError(400, cause.reason, describeError(cause))
  if (cause instanceof InvalidInputError)
    return new HttpError(400, 'invalid_request', describeError(cause))
  if (cause instanceof ReadRefusedError) return new HttpError(503, 'not_ready', cause.message)
  return undefined
}

/**
 * Logs an error that is not the caller's doing, and returns the 503 for it, which clients retry. The error's own message
 * mostly stays in the log, since it may name a host.
 */
export function serverErrorFor(cause: unknown, logger: Logger): HttpError {
  const bug = findBug(cause)
  if (bug) {
    logger.error(bug, 'A request failed on a bug in this server')
    const message = 'The server failed on an error of its own. The request may be sent again.'
    return new HttpError(503, 'internal_error', message)
  }

  const error = describeError(cause)
  logger.error({ error }, 'A request could not be served')
  const isPlain = cause instanceof NotReadyError || cause instanceof TransactionPendingError
  const message = isPlain ? error : 'The chain or the database cannot be reached.'
  return new HttpError(503, 'not_ready', message)
}

export function answerError(cause: unknown, logger: Logger): Response {
  return (httpErrorOf(cause) ?? serverErrorFor(cause, logger)).toResponse()
}
