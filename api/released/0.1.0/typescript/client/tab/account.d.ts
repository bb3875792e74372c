/** One request's place in the account. */
export type Entry = {
    sequence: bigint;
    price: bigint;
    /** What its voucher says. */
    total: bigint;
    /** What the merchant had to have credited before it saw this request. */
    creditedBefore: bigint;
};
/** What a merchant says that it charged for a request, and has credited on the whole tab. */
export type Report = {
    amount: bigint;
    credited: bigint;
};
/** In the token's smallest unit. A request counts at its price until the merchant has said what it cost. */
export type Spending = {
    spent: bigint;
    remaining: bigint;
    requestCount: number;
};
/**
 * The payer's own books for a tab. What is owed is the price of each request that the merchant may have taken, less
 * what it has given back. The second only rises, so answers can be booked in any order.
 */
export declare class Account {
    #private;
    readonly budget: bigint;
    /** Always current. */
    readonly spending: Spending;
    constructor(budget: bigint);
    /** Nothing, if the budget does not cover the price. */
    begin(price: bigint): Entry | undefined;
    /** The merchant did not take the voucher. */
    cancel({ price }: Entry): void;
    /** The merchant may have taken the voucher, and has failed to answer. Later vouchers must cover it all the same. */
    lose({ price }: Entry): void;
    /** The answer came, and was junk. Later vouchers must cover its charge all the same. */
    dispute(charged: bigint): void;
    /** Books a report as far as it can be true. Returns what is wrong with it, if anything. */
    end({ price, creditedBefore }: Entry, report: Report, hasFailed: boolean): string | undefined;
    /** The most that the answered requests have cost. */
    get answered(): bigint;
    /** The most that a merchant can fairly claim: also what the payer hung up on, but nothing that it failed to answer or that is disputed. */
    get fairClaim(): bigint;
}
