/**
 * Turns a decimal string into a token's smallest unit, exactly. It never rounds.
 *
 * @example
 * parseAmount('$1,000.50', 6) // 1000500000n
 */
export declare function parseAmount(text: string, decimals: number): bigint;
/**
 * The exact decimal form of an amount, with at least two places where the token has them.
 *
 * @example
 * formatAmount(1_500_000n, 6) // '1.50'
 */
export declare function formatAmount(amount: bigint, decimals: number): string;
