import { type Client } from 'viem';
import { type CreditParameters } from './getCredit.js';
/**
 * Pays an account its credit, and returns how much that was. Anyone may call it.
 *
 * @example
 * await withdrawCredit(walletClient, { token, account })
 */
export declare function withdrawCredit(client: Client, parameters: CreditParameters): Promise<bigint>;
