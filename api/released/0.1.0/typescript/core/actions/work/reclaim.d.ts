import { type Client, type Hash } from 'viem';
import { type EscrowParameters } from '../../work/contracts.js';
/**
 * Repays the sponsor after the verdict window, if nothing passed. Anyone may call it.
 *
 * @example
 * await reclaim(walletClient, { escrowUid })
 */
export declare function reclaim(client: Client, parameters: EscrowParameters): Promise<Hash>;
