import type { ArbiterClient } from '@recourse/arbiter'
import type { PayerClient } from '@recourse/client'
import { isContractError, type OperatorEvent, type PaymentInfo } from '@recourse/core'
import type { MerchantClient } from '@recourse/merchant'
import type { Address, Hash } from 'viem'
import { expectTypeOf, test } from 'vitest'

declare const payer: PayerClient
declare const merchant: MerchantClient
declare const arbiter: ArbiterClient
declare const paymentInfo: PaymentInfo

test('a payer asks, and cannot rule or refund', () => {
  expectTypeOf(payer.refund.request(paymentInfo, 1n)).toEqualTypeOf<Promise<Hash>>()
  expectTypeOf(payer.freeze).toHaveProperty('freeze')
  expectTypeOf(payer.payment).not.toHaveProperty('refundInEscrow')
  expectTypeOf(payer.payment).not.toHaveProperty('refund')
  expectTypeOf(payer.refund).not.toHaveProperty('deny')
  expectTypeOf(payer.refund).not.toHaveProperty('batchApprove')
  expectTypeOf(payer.operator).not.toHaveProperty('setDelegate')
})

test('a merchant refunds, and cannot freeze, ask or rule', () => {
  expectTypeOf(merchant.payment.refundInEscrow(paymentInfo)).toEqualTypeOf<Promise<Hash>>()
  expectTypeOf(merchant.operator).toHaveProperty('setDelegate')
  expectTypeOf(merchant.freeze).not.toHaveProperty('freeze')
  expectTypeOf(merchant.freeze).not.toHaveProperty('unfreeze')
  expectTypeOf(merchant.refund).not.toHaveProperty('request')
  expectTypeOf(merchant.refund).not.toHaveProperty('cancel')
  expectTypeOf(merchant.refund).not.toHaveProperty('deny')
  expectTypeOf(merchant.refund).not.toHaveProperty('refuse')
})

test('an arbiter rules, and cannot freeze, ask or delegate', () => {
  expectTypeOf(
    arbiter.refund.batchDeny([{ paymentInfo, nonce: 0n }]),
  ).resolves.items.toHaveProperty('ok')
  expectTypeOf(arbiter.freeze).toHaveProperty('unfreeze')
  expectTypeOf(arbiter.freeze).not.toHaveProperty('freeze')
  expectTypeOf(arbiter.refund).not.toHaveProperty('request')
  expectTypeOf(arbiter.refund).not.toHaveProperty('cancel')
  expectTypeOf(arbiter.operator).not.toHaveProperty('setDelegate')
})

test('amounts are bigint, and types follow from the ABIs', () => {
  // @ts-expect-error A number could have been through a float.
  payer.payment.release(paymentInfo, 0.5)
  expectTypeOf(paymentInfo.maxAmount).toEqualTypeOf<bigint>()
  expectTypeOf(paymentInfo.payer).toEqualTypeOf<Address>()
  expectTypeOf<
    Extract<OperatorEvent, { eventName: 'Released' }>['args']['amount']
  >().toEqualTypeOf<bigint>()

  const error: unknown = undefined
  if (isContractError(error, 'EscrowPeriodActive')) {
    expectTypeOf(error.revert.args[1]).toEqualTypeOf<bigint>()
  }
})
