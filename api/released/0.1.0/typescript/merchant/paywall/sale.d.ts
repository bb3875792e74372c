import { type PaymentInfo } from '@recourse/core';
import type { Address, Hash } from 'viem';
type Payment = {
    kind: 'escrow' | 'tab';
    payer: Address;
    paymentHash: Hash;
    paymentInfo: PaymentInfo;
} | {
    kind: 'exact' | 'mpp';
    payer: Address;
    paymentHash?: undefined;
    paymentInfo?: undefined;
} | {
    kind: 'granted';
    payer?: undefined;
    paymentHash?: undefined;
    paymentInfo?: undefined;
};
/** How the request being handled is paid for. */
export type Sale = Payment & {
    /**
     * Reports that the request cost less than the price, as a decimal string or in the token's smallest unit.
     * The last call before the body ends counts. The rest of an escrowed payment goes back, or stays on its tab; a final payment is charged in full.
     */
    use(amount: string | bigint): void;
};
export type Meter = {
    use: Sale['use'];
    unused(): bigint;
};
export declare function createMeter(price: bigint, decimals: number): Meter;
export {};
