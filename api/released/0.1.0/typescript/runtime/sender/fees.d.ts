export type Fees = {
    maxFeePerGas: bigint;
    maxPriorityFeePerGas: bigint;
};
export type Market = {
    baseFee: bigint;
    tip: bigint;
};
/** Enough for the base fee to double, within the cap. */
export declare function feesFor({ baseFee, tip }: Market, cap: bigint): Fees;
/** Higher fees for a stuck transaction, or nothing if its price is not what holds it, or the cap leaves no room. */
export declare function repriced(fees: Fees, market: Market, cap: bigint): Fees | undefined;
