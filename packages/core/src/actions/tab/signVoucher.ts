import type { Client, LocalAccount } from 'viem'
import * as z from 'zod'
import { deploymentOf } from '../../chain/context.js'
import { InvalidInputError } from '../../errors/base.js'
import { hashOf } from '../../payment/read.js'
import { parseInput } from '../../schema.js'
import type { PaymentParameters } from '../../signing/submit.js'
import { parseTabTerms } from '../../tab/salt.js'
import { type Voucher, voucherType } from '../../tab/voucher.js'

export type SignVoucherParameters = PaymentParameters & {
  /** The account that the tab names as its voucher key. */
  voucherKey: LocalAccount
  /** All that the payer owes so far. */
  total: bigint
  /** Default: 1. */
  sequence?: bigint | undefined
}

const uint96 = z
  .bigint()
  .min(0n)
  .max(2n ** 96n - 1n)
const schema = z.object({ total: uint96, sequence: uint96.default(1n) })

/**
 * Signs a tab's running total, for paying outside HTTP. The merchant can claim up to the highest total that it holds.
 *
 * @example
 * const voucher = await signVoucher(client, { paymentInfo, voucherKey, total: 3_000n })
 */
export async function signVoucher(
  client: Client,
  parameters: SignVoucherParameters,
): Promise<Voucher> {
  const { paymentInfo, voucherKey } = parameters
  const figures = parseInput(schema, parameters, 'voucher')
  const named = parseTabTerms(paymentInfo).voucherKey
  if (named !== voucherKey.address)
    throw new InvalidInputError(`The tab's voucher key is ${named}, not ${voucherKey.address}.`)

  const { chainId } = deploymentOf(client, parameters)
  const domain = { chainId, operator: paymentInfo.operator }
  const message = { tab: hashOf(client, parameters), ...figures }
  return { ...figures, signature: await voucherType.sign(voucherKey, domain, message) }
}
