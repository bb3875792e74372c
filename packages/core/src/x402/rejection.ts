import { RecourseError } from '../errors/base.js'

type RejectionCause =
  | 'payload_format'
  | 'payload_method_mismatch'
  | 'extra'
  | 'network_mismatch'
  | 'operator_not_admitted'
  | 'token_mismatch'
  | 'token_collector_mismatch'
  | 'amount_mismatch'
  | 'nonce_mismatch'
  | 'salt_binding_mismatch'
  | 'authorization_expired'
  | 'authorization_not_yet_valid'
  | 'deadline_ordering'
  | 'signature'
  | 'erc6492_factory_not_allowed'
  | 'insufficient_balance'
  | 'payment_already_collected'
  | 'unexpected_payment_state'
  | 'simulation_failed'
  | 'transaction_reverted'

/** A payment that cannot be taken. Its `reason` is upstream x402's code for the cause. */
export class PaymentRejection extends RecourseError {
  override name = 'PaymentRejection'
  reason: string

  constructor(cause: RejectionCause, message: string) {
    super(message)
    this.reason = `invalid_auth_capture_evm_${cause}`
  }

  /** What a facilitator reported, cut to fit a header. */
  static relayed(
    reason: string,
    message = 'The facilitator refused the payment.',
  ): PaymentRejection {
    const rejection = new PaymentRejection('simulation_failed', message.slice(0, 300))
    rejection.reason = reason.slice(0, 100)
    return rejection
  }
}
