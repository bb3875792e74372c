import type { AbiParameterToPrimitiveType, ExtractAbiFunction } from 'abitype';
import type { Address } from 'viem';
import type { marketplaceOperatorAbi } from '../generated/abis.js';
export type Terms = AbiParameterToPrimitiveType<ExtractAbiFunction<typeof marketplaceOperatorAbi, 'getTerms'>['outputs'][0]>;
/** In the order of the factory's enum. */
export declare const operatorKinds: readonly ["marketplace", "delivery", "tab"];
export type OperatorKind = (typeof operatorKinds)[number];
/** What becomes of a request on which the arbiter has not ruled in time. */
export declare const SilenceRule: {
    readonly Refund: 0;
    readonly Release: 1;
};
export type SilenceRule = (typeof SilenceRule)[keyof typeof SilenceRule];
/** The terms of an operator that the factory has proved genuine. `feeBps` is the sum of the three fees. */
export type OperatorTerms = Terms & {
    operatorAddress: Address;
    kind: OperatorKind;
    feeBps: number;
};
/** The least time that an operator leaves the merchant to collect in. */
export declare const MIN_CAPTURE_WINDOW_SECONDS = 86400;
export declare const DEFAULT_CAPTURE_WINDOW_SECONDS: number;
export declare const DEFAULT_REFUND_WINDOW_SECONDS: number;
/** When a dispute over a payment must be over, whatever anyone does. */
export declare function rulingDeadlineOf(terms: Terms, periodStart: number): number;
