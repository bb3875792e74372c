import { PaymentRejection } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import {
  type PaymentPayload,
  type PaymentRequirements,
  SettleError,
  type SettleResponse,
  VerifyError,
} from '@x402/core/types'
import { type BufferedResponse, type EndedResponse, errorResponse, isSuccess } from './reply.js'
import type { PaidRequest } from './request.js'
import type { Confirm, ResourceServer, UpstreamRequest } from './resource-server.js'

/** Runs upstream's hooks for one payment. A step that has no hook costs nothing. A hook's abort is a `PaymentRejection`. */
export class UpstreamHooks {
  #described: (UpstreamRequest & { payload: PaymentPayload }) | undefined
  #hasSettled = false

  constructor(
    private readonly server: ResourceServer,
    private readonly request: PaidRequest,
    private readonly given: PaymentPayload,
    readonly requirements: PaymentRequirements,
  ) {}

  /** The payment as hooks and the facilitator get it. A facilitator publishes its resource and Bazaar entry, so those are ours, and not the payer's. */
  get payload(): PaymentPayload {
    return this.#describe().payload
  }

  /** For upstream's `exact`, this also asks the facilitator. */
  async verify(): Promise<void> {
    if (this.requirements.scheme !== 'exact' && !this.#has('verify')) return

    const { payload, extensions, transport } = this.#describe()
    const { invalidReason, invalidMessage, isValid } = await this.server
      .verifyPayment(payload, this.requirements, extensions, transport)
      .catch((error: unknown) => {
        if (error instanceof VerifyError) return { ...error, isValid: false }
        throw error
      })
    if (!isValid) throw PaymentRejection.relayed(invalidReason ?? 'invalid_payment', invalidMessage)
  }

  /** Runs `confirm` between the settle hooks: after the handler if there is a response. A hook can stop a sale, but cannot declare it paid. */
  async settle(confirm: Confirm, response?: EndedResponse): Promise<SettleResponse> {
    this.#hasSettled = true
    if (!this.#has('settle')) return confirm()

    let confirmed: Promise<SettleResponse> | undefined
    const confirmOnce = () => {
      confirmed ??= confirm()
      return confirmed
    }
    this.server.confirmations.set(this.requirements, confirmOnce)

    const { payload, extensions, transport } = this.#describe()
    const context = {
      ...transport,
      ...(response && { responseHeaders: Object.fromEntries(response.headers) }),
      ...(response?.body && { responseBody: response.body }),
    }
    const phase = response ? 'after-handler' : 'before-handler'
    const { success, errorReason, errorMessage } = await this.server
      .settlePayment(payload, this.requirements, extensions, context, undefined, phase)
      .catch((error: unknown) => {
        if (error instanceof SettleError) return { ...error, success: false }
        throw error
      })
    if (success) return confirmOnce()
    throw PaymentRejection.relayed(
      errorReason ?? 'settlement_aborted',
      errorMessage ?? 'A hook refused it.',
    )
  }

  /**
   * Runs the handler of a payment that is made already. The settle hooks run before it, unless they ran for the
   * funding, and again with its response. If one aborts, the request has failed.
   */
  async around(
    settlement: SettleResponse,
    run: () => Promise<BufferedResponse>,
  ): Promise<BufferedResponse> {
    if (!this.#has('settle')) return run()

    const confirm = async () => ({ ...settlement })
    let response: BufferedResponse | undefined
    try {
      if (!this.#hasSettled) await this.settle(confirm)
      response = await run()
      const body = response.rest ? null : response.bytes
      if (isSuccess(response)) await this.settle(confirm, { ...response, body })
      return response
    } catch (error) {
      response?.rest?.cancel()
      if (!(error instanceof PaymentRejection)) throw error
      return errorResponse(new HttpError(response ? 500 : 403, error.reason, error.message))
    }
  }

  /** Tells the `onVerifiedPaymentCanceled` hooks of a request that is not charged. */
  async cancel({ status, error }: BufferedResponse): Promise<void> {
    if (!this.#has('cancel')) return

    const { payload, extensions, transport } = this.#describe()
    await this.server
      .createPaymentCancellationDispatcher(payload, this.requirements, extensions, transport)
      .cancel(
        error === undefined
          ? { reason: 'handler_failed', responseStatus: status }
          : { reason: 'handler_threw', error },
      )
  }

  #has(phase: Parameters<ResourceServer['hasHooks']>[0]): boolean {
    return this.server.hasHooks(phase, this.request.route, this.requirements.scheme)
  }

  #describe(): UpstreamRequest & { payload: PaymentPayload } {
    if (this.#described) return this.#described

    const described = this.server.describe(this.request)
    const extensions = { ...this.given.extensions, bazaar: described.extensions.bazaar }
    const payload = { ...this.given, resource: described.resource, extensions }
    this.#described = { ...described, payload }
    return this.#described
  }
}
