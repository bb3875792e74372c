import type { Hex } from 'viem'
import { formatDuration, formatHex, formatTime, quote } from '../format.js'
import { explainTab } from './explain-tab.js'
import { explainWork } from './explain-work.js'
import type { Explanation, Revert } from './revert.js'

const payment = (hash: Hex): string => `Payment ${formatHex(hash)}`
const request = (key: Hex): string => `Refund request ${formatHex(key)}`

/** Puts a revert into words. Errors that the SDK's own calls cannot cause are shown as they are. */
export function explain(revert: Revert, now?: number): Explanation {
  const { errorName, args } = revert
  switch (errorName) {
    case 'EscrowPeriodActive':
      return [
        now === undefined
          ? `${payment(args[0])} is still in its escrow period.`
          : `${payment(args[0])} is in its escrow period for another ${formatDuration(Number(args[1]) - now)}.`,
        `The payer may release it now; anyone may end it from ${formatTime(args[1])}.`,
      ]
    case 'EscrowPeriodOver':
      return [
        `${payment(args[0])} left its escrow period at ${formatTime(args[1])}.`,
        'Once it is released, the payer can ask for a refund of the released money.',
      ]
    case 'UnknownPayment':
      return [`${payment(args[0])} was never funded on this chain.`]
    case 'PaymentAlreadyCollected':
      return [`${payment(args[0])} is funded already.`]
    case 'NothingHeld':
      return [`${payment(args[0])} has ended: nothing of it is held.`]
    case 'AlreadyDecided':
      return [`${payment(args[0])} is decided, and its payout is waiting.`, 'Call retryPayout.']
    case 'NoPayoutWaiting':
      return [`${payment(args[0])} has no blocked payout to retry.`]
    case 'PayoutStillBlocked':
      return [`${payment(args[0])} is still held up by the token's blocklist or pause.`]
    case 'NotExpired':
      return [`${payment(args[0])} does not expire until ${formatTime(args[1])}.`]
    case 'PaymentExpired':
    case 'AfterAuthorizationExpiry':
      return [
        `The payment expired at ${formatTime(args[1])}, so the merchant can no longer be paid.`,
        'Anyone may call expire, which repays the payer.',
      ]
    case 'AfterPreApprovalExpiry':
      return [`The payer's signature expired at ${formatTime(args[1])}.`, 'Sign a new payment.']
    case 'AuthorizationExpiryTooEarly':
      return [
        `authorizationExpiry is ${formatTime(args[0])}, which leaves the merchant no time to collect.`,
        `It must be ${formatTime(args[1])} or later.`,
      ]
    case 'RefundWindowOver':
      return [`${payment(args[0])} could be refunded until ${formatTime(args[1])}.`]
    case 'InvalidAmount':
      return [`The amount is ${args[0]} units, and must be from 1 to ${args[1]}.`]
    case 'NotFullAmount':
      return [`The amount is ${args[0]} units, and must be the full ${args[1]}.`]
    case 'ConcessionLowered':
      return [
        `${args[1]} units are conceded already, which is more than ${args[0]}.`,
        'A partial refund in escrow names the running total.',
      ]
    case 'AlreadyConceded':
      return [`The merchant has conceded ${args[1]} units, which covers a request for ${args[0]}.`]
    case 'ChargeWouldSkipEscrow':
      return [
        `This operator promises an escrow period of ${formatDuration(args[0])}.`,
        'Use authorize.',
      ]
    case 'ConditionNotMet':
      return [`The operator's condition ${args[0]} does not allow this.`]
    case 'NotPayer':
      return [`Only the payer may do this, and ${args[0]} is not the payer.`]
    case 'NotArbiter':
      return [`Only the arbiter may do this, and ${args[0]} is not the arbiter.`]
    case 'NotPayerOrArbiter':
      return [`Only the payer or the arbiter may do this, and ${args[0]} is neither.`]
    case 'NotMerchantOrArbiter':
      return [`Only the merchant or the arbiter may do this, and ${args[0]} is neither.`]
    case 'NotAParty':
      return [`${args[0]} is not the payer, the merchant or the arbiter of this payment.`]
    case 'DelegateIsArbiter':
      return [`${args[0]} is the arbiter, and so cannot be a merchant's delegate.`]
    case 'FreezeNotOffered':
      return ["This operator's terms have no freeze."]
    case 'FreezeUsed':
      return [`${payment(args[0])} has had its one freeze.`]
    case 'NotFrozen':
      return [`${payment(args[0])} is not frozen.`]
    case 'RequestOpen':
      return [
        `${request(args[0])} is open.`,
        'It ends with a ruling, an agreement, a cancellation or the ruling deadline.',
      ]
    case 'NoRequest':
    case 'NoOpenRequest':
    case 'NoPendingRequest':
      return [`No refund request is waiting under ${formatHex(args[0])}.`]
    case 'AlreadyRuled':
      return [`${request(args[0])} has had its ruling, which is final.`]
    case 'TooManyRequests':
      return [`${request(args[0])} has been reopened too often.`]
    case 'UnknownRelease':
      return [`${payment(args[0])} has no recorded release number ${args[1]}.`, 'Use nonce 0.']
    case 'RequestConcernsHeldMoney':
      return [`${payment(args[0])} is still held.`, 'Use refundInEscrow.']
    case 'RulingDeadlinePassed':
      return [`The time to rule ended at ${formatTime(args[1])}.`, 'Anyone may now call resolve.']
    case 'RulingDeadlineNotReached':
      return [`The arbiter has until ${formatTime(args[1])} to rule.`]
    case 'InvalidCidLength':
      return [`A content id has 1 to ${args[1]} bytes, and this one has ${args[0]}.`]
    case 'EvidenceLimitReached':
      return [`The party of ${args[0]} has used its ${args[1]} evidence entries on this request.`]
    case 'DisputeChanged':
      return [
        `The dispute went from revision ${args[0]} to ${args[1]} before this answer arrived.`,
        'Read it again, then answer.',
      ]
    case 'SignatureExpired':
      return [`The signed action expired at ${formatTime(args[0])}.`, 'Sign it again.']
    case 'SignatureUsed':
      return ['The signed action has been carried out already.']
    case 'InvalidSignature':
      return [`The signature is not that of ${args[0]}.`]
    case 'InvalidSigner':
      return ["The Permit2 signature is not the payer's."]
    case 'NotGenuine':
      return [`${args[0]} is not a Recourse operator on this chain.`]
    case 'InvalidDuration':
      return [`${args[0]} is ${args[1]}, and must be from ${args[2]} to ${args[3]}.`]
    case 'FeeTooHigh':
      return [`The fees add up to ${args[0]} basis points, which is more than 10,000.`]
    case 'FeeShareMismatch':
      return [
        `A fee needs both a share and a recipient; got ${args[0]} basis points for ${args[1]}.`,
      ]
    case 'NoArbiter':
      return ['The arbiter is the zero address.']
    case 'NotAContract':
      return [`There is no contract at ${args[0]}.`]
    case 'SafeERC20FailedOperation':
      return [`The token ${args[0]} refused the transfer.`]
    case 'Error':
      return [`The call reverted: ${quote(args[0], 200)}.`]
    case 'Unknown':
      return args[0] === '0x'
        ? [
            'The call reverted without a reason.',
            'A delivery operator does so on any dispute action.',
          ]
        : [`The call reverted with an unknown error, ${args[0].slice(0, 10)}.`]
    default:
      return (
        explainTab(revert) ??
        explainWork(revert) ?? [`The call reverted with ${errorName}(${args?.join(', ') ?? ''}).`]
      )
  }
}
