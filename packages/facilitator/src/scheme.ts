import {
  authCaptureEscrowAbi,
  ContractError,
  computePaymentInfoHash,
  TransactionPendingError,
} from '@recourse/core'
import { accountOf, describeError, Rejection, SCHEME, sendCall } from '@recourse/core/internal'
import type { SchemeNetworkFacilitator, SettleResponse } from '@x402/core/types'
import { type Hash, isAddressEqual, parseEventLogs } from 'viem'
import type { Context } from './context.js'
import { type Verified, verify } from './verify.js'

/** The `auth-capture` scheme for operators. An error that is not the payer's fault is thrown, and never reported as theirs. */
export function createScheme(context: Context): SchemeNetworkFacilitator {
  const { address } = accountOf(context.walletClient)

  return {
    scheme: SCHEME,
    caipFamily: 'eip155:*',
    getSigners: () => [address],
    // Upstream's resource server insists on this field. An offer replaces it with its operator.
    getExtra: () => ({ captureAuthorizer: address }),

    async verify(payload, requirements) {
      try {
        const { authorization } = await verify(context, payload, requirements)
        return { isValid: true, payer: authorization.paymentInfo.payer }
      } catch (error) {
        if (!(error instanceof Rejection)) throw error
        return { isValid: false, invalidReason: error.reason, invalidMessage: error.message }
      }
    },

    async settle(payload, requirements) {
      const { network } = requirements
      try {
        const verified = await verify(context, payload, requirements)
        const { payer, maxAmount } = verified.authorization.paymentInfo
        return {
          success: true,
          transaction: await submit(context, verified),
          network,
          payer,
          amount: `${maxAmount}`,
        }
      } catch (error) {
        return { success: false, network, errorMessage: describeError(error), ...failureOf(error) }
      }
    },
  }
}

/** A payment is judged by its own event. Balances would mislead, since others move them at the same time. */
async function submit(
  { walletClient, deployment }: Context,
  { authorization, call, gas }: Verified,
): Promise<Hash> {
  const receipt = await sendCall(walletClient, call, gas)
  const paymentInfoHash = computePaymentInfoHash(authorization.paymentInfo, deployment)
  const logs = receipt.logs.filter((log) => isAddressEqual(log.address, deployment.escrow))
  const events = parseEventLogs({
    abi: authCaptureEscrowAbi,
    eventName: 'PaymentAuthorized',
    args: { paymentInfoHash },
    logs,
  })
  if (events.length > 0) return receipt.transactionHash
  throw new Rejection(
    'transaction_reverted',
    `Transaction ${receipt.transactionHash} did not fund the payment.`,
  )
}

function failureOf(error: unknown): Pick<SettleResponse, 'errorReason' | 'transaction'> {
  if (error instanceof TransactionPendingError)
    return { errorReason: 'settlement_pending', transaction: error.transactionHash }
  const rejection =
    error instanceof ContractError ? new Rejection('transaction_reverted', error.message) : error
  if (rejection instanceof Rejection) return { errorReason: rejection.reason, transaction: '' }
  throw error
}
