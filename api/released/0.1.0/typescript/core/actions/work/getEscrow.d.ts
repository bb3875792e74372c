import type { Client } from 'viem';
import { type EscrowParameters } from '../../work/contracts.js';
import { type Escrow } from '../../work/escrow.js';
/**
 * An escrow's terms and status, from its UID alone.
 *
 * @example
 * const { status, task, deadline } = await getEscrow(client, { escrowUid })
 */
export declare function getEscrow(client: Client, parameters: EscrowParameters): Promise<Escrow>;
