import type { Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import { type Unwatch, type WatchParameters } from '../../chain/follow.js';
import { type Escrow } from '../../work/escrow.js';
export type WatchEscrowsParameters = DeploymentParameter & WatchParameters & {
    onEscrow: (escrow: Escrow) => unknown;
};
/**
 * Calls back once for each new escrow.
 *
 * @example
 * const unwatch = watchEscrows(client, { onEscrow: ({ escrowUid, task }) => console.log(escrowUid, task) })
 */
export declare function watchEscrows(client: Client, parameters: WatchEscrowsParameters): Unwatch;
