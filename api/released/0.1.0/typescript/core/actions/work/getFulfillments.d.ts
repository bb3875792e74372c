import type { Address, Client } from 'viem';
import { type EscrowParameters } from '../../work/contracts.js';
import { type Fulfillment } from '../../work/fulfillment.js';
export type GetFulfillmentsParameters = EscrowParameters & {
    solver?: Address | undefined;
};
/**
 * An escrow's revealed fulfillments, in the order of their commitments.
 *
 * @example
 * const winner = (await getFulfillments(client, { escrowUid })).find(({ verdict }) => verdict === 'pass')
 */
export declare function getFulfillments(client: Client, parameters: GetFulfillmentsParameters): Promise<Fulfillment[]>;
