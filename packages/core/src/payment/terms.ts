import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype'
import type { Address } from 'viem'
import type { marketplaceOperatorAbi } from '../generated/abis.js'

export type Terms = AbiParameterToPrimitiveType<
  ExtractAbiFunction<typeof marketplaceOperatorAbi, 'getTerms'>['outputs'][0]
>

/** In the order of the factory's enum. */
export const operatorKinds = ['marketplace', 'delivery', 'tab'] as const
export type OperatorKind = (typeof operatorKinds)[number]

/** What becomes of a request on which the arbiter has not ruled in time. */
export const SilenceRule = { Refund: 0, Release: 1 } as const
export type SilenceRule = (typeof SilenceRule)[keyof typeof SilenceRule]

/** The terms of an operator that the factory has proved genuine. `feeBps` is the sum of the three fees. */
export type OperatorTerms = Terms & { operatorAddress: Address; kind: OperatorKind; feeBps: number }

/** The least time that an operator leaves the merchant to collect in. */
export const MIN_CAPTURE_WINDOW_SECONDS = 86_400
export const DEFAULT_CAPTURE_WINDOW_SECONDS = 7 * 86_400
export const DEFAULT_REFUND_WINDOW_SECONDS = 30 * 86_400

/** When a dispute over a payment must be over, whatever anyone does. */
export function rulingDeadlineOf(terms: Terms, periodStart: number): number {
  return periodStart + terms.escrowPeriodSeconds + terms.freezeSeconds + terms.rulingSeconds
}
