import type { Address, Hash } from 'viem'
import { formatHex } from '../format.js'
import { RecourseError } from './base.js'

export class NoGasError extends RecourseError {
  override name = 'NoGasError'

  constructor(account: Address, cause: unknown) {
    super(`${account} has too little ETH to pay for gas.`, {
      details:
        'Fund it. To act on a payment, it can instead use a relay, which submits what it signs.',
      cause,
    })
  }
}

/** The transaction was sent, and may still be mined. */
export class TransactionPendingError extends RecourseError {
  override name = 'TransactionPendingError'

  constructor(
    readonly transactionHash: Hash,
    cause: unknown,
  ) {
    super(`Transaction ${transactionHash} was sent, but is not known to be mined.`, {
      details: 'Look it up before you try again.',
      cause,
    })
  }
}

/** The action stands and its outcome is recorded, but the token refused to move the money. */
export class PayoutBlockedError extends RecourseError {
  override name = 'PayoutBlockedError'

  constructor(
    readonly paymentHash: Hash,
    readonly recipient: Address,
    readonly transactionHash: Hash,
  ) {
    super(
      `The outcome of payment ${formatHex(paymentHash)} is recorded, but the token refused to pay ${recipient}.`,
      { details: 'Anyone may call retryPayout once the token lifts its blocklist or pause.' },
    )
  }
}

export class RelayError extends RecourseError {
  override name = 'RelayError'
}
