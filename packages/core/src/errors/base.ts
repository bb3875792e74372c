import { BaseError as ViemError } from 'viem'

export type RecourseErrorOptions = { details?: string | undefined; cause?: unknown }

/** The base of every error that Recourse throws. */
export class RecourseError extends Error {
  override name = 'RecourseError'
  /** What happened. */
  readonly shortMessage: string
  /** What to do next. */
  readonly details: string | undefined

  constructor(shortMessage: string, { details, cause }: RecourseErrorOptions = {}) {
    super(details ? `${shortMessage}\n${details}` : shortMessage, cause ? { cause } : undefined)
    this.shortMessage = shortMessage
    this.details = details
  }
}

/** An argument, a setting or a file that cannot be used. Nothing was signed or sent. */
export class InvalidInputError extends RecourseError {
  override name = 'InvalidInputError'
}

/** The chain has no such payment or request. */
export class NotFoundError extends RecourseError {
  override name = 'NotFoundError'
}

export function toError(thrown: unknown): Error {
  return thrown instanceof Error ? thrown : new Error(String(thrown))
}

/** One line about any error. It leaves out viem's request dump, whose URL often holds an API key. */
export function describeError(error: unknown): string {
  // Drizzle's message has the query's parameters, which can be a paid response.
  if (error instanceof Error && 'query' in error && error.cause) return describeError(error.cause)

  const text =
    error instanceof ViemError
      ? withoutApiKey(`${error.shortMessage} ${error.details ?? ''}`, error)
      : error instanceof Error
        ? error.message
        : String(error)
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim()
}

/** An RPC's refusal may repeat the URL that was asked for, or the key in it. */
function withoutApiKey(text: string, error: ViemError): string {
  const request = error.walk((link) => link instanceof ViemError && 'url' in link)
  const url = request && 'url' in request ? String(request.url) : ''
  const candidates = url.replace(/^\w+:\/\/[^/?]*/, '').match(/[^/?&=]{8,}/g) ?? []
  return candidates.reduce((rest, key) => rest.replaceAll(key, '…'), text)
}
