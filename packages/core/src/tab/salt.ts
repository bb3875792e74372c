import { type Address, getAddress, numberToHex } from 'viem'
import type { PaymentInfo } from '../payment/info.js'
import { randomSalt } from '../signing/consent.js'

/** What a tab's deposit fixes beyond what any payment does. */
export type TabTerms = {
  /** The key whose vouchers count. It can do nothing else. */
  voucherKey: Address
  /** The merchant must close the tab before this time. From then on anyone can return the deposit. */
  closeBy: number
}

export function createTabSalt({ voucherKey, closeBy }: TabTerms): bigint {
  return (BigInt(voucherKey) << 96n) | (BigInt(closeBy) << 48n) | BigInt.asUintN(48, randomSalt())
}

/**
 * Reads a tab's terms from the salt of its deposit.
 *
 * @example
 * const { closeBy } = parseTabTerms(paymentInfo)
 */
export function parseTabTerms({ salt }: Pick<PaymentInfo, 'salt'>): TabTerms {
  return {
    voucherKey: getAddress(numberToHex(salt >> 96n, { size: 20 })),
    closeBy: Number(BigInt.asUintN(48, salt >> 48n)),
  }
}
