import { type Address, type Client, type Hash } from 'viem';
import type { WorkDeployment } from '../chain/deployment.js';
import { type LogFilter, type MinedLog } from '../chain/logs.js';
import type { Escrow } from './escrow.js';
import { type Solution } from './solution.js';
export type Verdict = 'pending' | 'pass' | 'fail';
/** A reveal, as its event tells it. A lower `rank` committed earlier. */
export type Reveal = {
    escrowUid: Hash;
    fulfillmentUid: Hash;
    solver: Address;
    rank: bigint;
    blockNumber: bigint;
};
export type Fulfillment = Reveal & {
    /** The arbiter's. */
    verdict: Verdict;
    /** Absent for a statement contract that is not ours. */
    solution: Solution | undefined;
};
export declare const toVerdict: (value: number) => Verdict;
export declare function revealedFilter(contracts: WorkDeployment, only?: {
    escrowUid?: Hash;
    fulfillmentUid?: Hash;
    solver?: Address | undefined;
}): LogFilter;
export declare function revealOfLog(log: MinedLog): Reveal;
/** An escrow's reveals, or one solver's, in the order of their commitments. */
export declare function readReveals(client: Client, contracts: WorkDeployment, { escrowUid, blockNumber: fromBlock }: Escrow, solver?: Address): Promise<Reveal[]>;
export declare function readFulfillment(client: Client, contracts: WorkDeployment, { escrowUid, demand, kind }: Escrow, reveal: Reveal): Promise<Fulfillment>;
