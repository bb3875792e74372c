import { type Hex, zeroHash } from 'viem'
import { formatHex, formatTime } from '../format.js'
import type { Explanation, Revert } from './revert.js'

const escrow = (uid: Hex): string => `Escrow ${formatHex(uid)}`
const fulfillment = (uid: Hex): string => `Fulfillment ${formatHex(uid)}`

/** Puts a revert of the contracts for bounties and jobs into words. */
export function explainWork({ errorName, args }: Revert): Explanation | undefined {
  switch (errorName) {
    case 'UnknownEscrow':
      return [`There is no escrow ${args[0]} on this chain.`]
    case 'EscrowClosed':
      return [`${escrow(args[0])} has been ${args[1] === 2 ? 'paid' : 'reclaimed'} already.`]
    case 'DeadlinePassed':
      return [`${escrow(args[0])} took solutions until ${formatTime(args[1])}.`]
    case 'NotTheWinner':
      return [
        `${fulfillment(args[0])} cannot be paid: it has failed, is not for this escrow, or is not first.`,
        args[1] === zeroHash
          ? 'No fulfillment is in the running.'
          : `The earliest that is still in the running is ${args[1]}.`,
      ]
    case 'VerdictPending':
      return [
        `${fulfillment(args[0])} has no verdict yet.`,
        `The arbiter has until ${formatTime(args[1])}.`,
      ]
    case 'VerdictWindowOpen':
      return [`${escrow(args[0])} is open for verdicts until ${formatTime(args[1])}.`]
    case 'VerdictWindowOver':
      return [`${escrow(args[0])} took verdicts until ${formatTime(args[1])}.`]
    case 'FulfillmentPassed':
      return [`Fulfillment ${args[0]} has passed, so the reward is its solver's.`, 'Use collect.']
    case 'NotSponsor':
      return [`Only the sponsor may do this, and ${args[0]} is not the sponsor.`]
    case 'NotConfirmable':
      return [`${escrow(args[0])} can be paid only on its arbiter's verdict.`]
    case 'Contested':
      return [`${escrow(args[0])} has more than one commitment, so its arbiter must decide.`]
    case 'NotAFulfillment':
      return [`${args[1]} is not a fulfillment of escrow ${args[0]}.`]
    case 'AlreadyVoted':
      return [`${args[1]} has cast its vote on ${formatHex(args[0])}, which is final.`]
    case 'InexactTransfer':
      return [
        `The token moved ${args[0]} units when asked for ${args[1]}.`,
        'A token that takes a fee on transfers cannot be escrowed.',
      ]
    case 'TooManyKeys':
      return [`${args[0]} has registered ${args[1]} keys, which is the most for one address.`]
    case 'NoActiveKey':
      return [`${args[0]} has no key ${args[1]}, or has revoked it.`]
    default:
      return undefined
  }
}
