import { formatHex, formatTime } from '../format.js'
import type { Explanation, Revert } from './revert.js'

export function explainTab({ errorName, args }: Revert): Explanation | undefined {
  switch (errorName) {
    case 'TabNotClosed':
      return [
        `Tab ${formatHex(args[0])} is not closed, so nothing is claimed yet.`,
        `Its merchant can close it or return the deposit. From ${formatTime(args[1])} anyone can call returnDeposit.`,
      ]
    case 'TabAlreadyClosed':
      return [`Tab ${formatHex(args[0])} is closed already.`]
    case 'TooLateToClose':
      return [
        `Tab ${formatHex(args[0])} had to be closed before ${formatTime(args[1])}.`,
        'Anyone may call returnDeposit.',
      ]
    case 'NotMerchant':
      return [`${args[0]} is neither the merchant nor its delegate on this operator.`]
    default:
      return undefined
  }
}
