import { RecourseError } from '@recourse/core'

/** A fault that is not the solver's, or that may pass. It is never a verdict: the work is tried again. */
export class InconclusiveError extends RecourseError {
  override name = 'InconclusiveError'
}
