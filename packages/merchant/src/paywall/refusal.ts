import { RecourseError } from '@recourse/core'

/** Why a request is not served, for any cause but a payment that could be signed again. */
export class Refusal extends RecourseError {
  override name = 'Refusal'

  constructor(
    readonly status: 400 | 403 | 409 | 410 | 413 | 431 | 500 | 503 | 504,
    readonly reason: string,
    message: string,
    private readonly fields: Record<string, unknown> = {},
  ) {
    super(message)
  }

  toResponse(): Response {
    const headers = {
      'Cache-Control': 'no-store',
      ...(this.status === 503 && { 'Retry-After': '1' }),
    }
    return Response.json(
      { error: this.reason, message: this.message, ...this.fields },
      { status: this.status, headers },
    )
  }
}
