import { RecourseError } from '@recourse/core'

/** Why a caller may not have what they asked for. */
export class Refusal extends RecourseError {
  override name = 'Refusal'

  constructor(
    readonly status: 401 | 403 | 404 | 409 | 413,
    message: string,
  ) {
    super(message)
  }
}
