import { type Address, type Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import { type Page, type PageParameters } from '../../chain/paging.js';
import { type Escrow, type EscrowStatus } from '../../work/escrow.js';
import type { TaskKind } from '../../work/task.js';
export type GetEscrowsParameters = DeploymentParameter & PageParameters & {
    kind?: TaskKind | undefined;
    status?: EscrowStatus | undefined;
    /** A sponsor, an oracle or a solver. */
    account?: Address | undefined;
};
/**
 * A page of escrows, newest first.
 *
 * @example
 * const { items } = await getEscrows(client, { kind: 'bounty', status: 'open' })
 */
export declare function getEscrows(client: Client, parameters?: GetEscrowsParameters): Promise<Page<Escrow>>;
