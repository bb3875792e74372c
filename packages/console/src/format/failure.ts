import { ArbiterApiError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'

const USER_REJECTED = 4001

/** Whether the user said no in their wallet, however deep that is wrapped. */
export function isUserRejection(error: unknown): boolean {
  if (typeof error !== 'object' || error === null) return false
  if ('code' in error && error.code === USER_REJECTED) return true
  return 'cause' in error && isUserRejection(error.cause)
}

export function isNotFound(error: unknown): boolean {
  return error instanceof ArbiterApiError && error.status === 404
}

export function describeFailure(error: unknown): string {
  if (isUserRejection(error))
    return 'You declined the request in your wallet, so nothing was signed.'
  if (error instanceof RecourseError) return error.message
  // A wallet may reject with a plain object.
  if (!(error instanceof Error) && typeof error === 'object' && error && 'message' in error)
    return String(error.message)
  return describeError(error)
}
