import { TransactionPendingError } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { PaymentRejection, SCHEME } from '@recourse/core/internal/x402'
import { createBatcher } from '@recourse/runtime/internal/service'
import type { SchemeNetworkFacilitator } from '@x402/core/types'
import type { Hash } from 'viem'
import type { FacilitatorContext } from '../context.js'
import { reportOnce } from '../store/settlements.js'
import { admit, expiryRejection } from './admit.js'
import { simulateOne } from './simulate.js'
import { createSubmitter } from './submit.js'

/** Upstream's way to say that no operator has to be listed first. */
const ANY_OPERATOR = [{ address: '*', operatorType: 'custom' }]

/** The `auth-capture` scheme for operators. An error that is not the payer's fault is thrown, and never reported as theirs. */
export function createEscrowScheme(context: FacilitatorContext): SchemeNetworkFacilitator {
  const { address } = accountOf(context.sender.client)
  const submit = createSubmitter(context)
  const isFirstReport = createBatcher<Hash, boolean>(100, (hashes) =>
    reportOnce(context.runtime.db, hashes),
  )

  return {
    scheme: SCHEME,
    caipFamily: 'eip155:*',
    getSigners: () => [address],
    // Upstream's resource server insists on a `captureAuthorizer`. An offer replaces it with its operator.
    getExtra: () => ({ captureAuthorizer: address, operators: ANY_OPERATOR }),

    async verify(payload, requirements) {
      try {
        const item = await admit(context, payload, requirements)
        const outcome =
          expiryRejection(item, await context.clock()) ?? (await simulateOne(context, item))
        if (outcome instanceof PaymentRejection) throw outcome
        return { isValid: true, payer: item.paymentInfo.payer }
      } catch (error) {
        if (!(error instanceof PaymentRejection)) throw error
        return { isValid: false, invalidReason: error.reason, invalidMessage: error.message }
      }
    },

    async settle(payload, requirements) {
      const { network } = requirements
      try {
        const item = await admit(context, payload, requirements)
        const transaction = await submit(item)
        // A stock merchant serves on every success, so a replayed payment must not get a second one.
        if (!(await isFirstReport(item.paymentHash))) {
          throw new PaymentRejection(
            'payment_already_collected',
            `Payment ${item.paymentHash} has been settled already.`,
          )
        }
        return {
          success: true,
          transaction,
          network,
          payer: item.paymentInfo.payer,
          amount: requirements.amount,
        }
      } catch (error) {
        const failure = {
          success: false,
          network,
          errorMessage: error instanceof Error ? error.message : '',
        }
        if (error instanceof PaymentRejection)
          return { ...failure, errorReason: error.reason, transaction: '' }
        if (error instanceof TransactionPendingError)
          return {
            ...failure,
            errorReason: 'settlement_pending',
            transaction: error.transactionHash,
          }
        throw error
      }
    },
  }
}
