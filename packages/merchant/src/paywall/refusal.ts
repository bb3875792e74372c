import { RecourseError } from '@recourse/core'

/** Why a request is not served, for any cause but a payment that could be signed again. */
export class Refusal extends RecourseError {
  override name = 'Refusal'

  constructor(
    readonly status: 400 | 409 | 431 | 503,
    readonly reason: string,
    message: string,
  ) {
    super(message)
  }

  toResponse(): Response {
    const headers = {
      'Cache-Control': 'no-store',
      ...(this.status === 503 && { 'Retry-After': '2' }),
    }
    return Response.json(
      { error: this.reason, message: this.message },
      { status: this.status, headers },
    )
  }
}
