import { type Address, type Client, type Hash, type Hex } from 'viem';
import type { WorkDeployment } from '../chain/deployment.js';
import type { LogFilter, MinedLog } from '../chain/logs.js';
import { type Panel } from './demand.js';
import { type Task, type TaskKind } from './task.js';
/** `open` until the deadline, `judging` in the verdict window, then `ended` until the reward leaves. */
export declare const ESCROW_STATUSES: readonly ["open", "judging", "ended", "paid", "reclaimed"];
export type EscrowStatus = (typeof ESCROW_STATUSES)[number];
/** A reward and its terms. Times are in Unix seconds, and amounts in the token's smallest unit. */
export type Escrow = {
    escrowUid: Hash;
    status: EscrowStatus;
    sponsor: Address;
    token: Address;
    amount: bigint;
    bond: bigint;
    deadline: number;
    verdictDeadline: number;
    confirmable: boolean;
    statement: Address;
    arbiter: Address;
    demand: Hex;
    /** Absent for a statement contract that is not ours. */
    kind: TaskKind | undefined;
    /** Absent if the demand cannot be decoded. */
    task: Task | undefined;
    /** The oracles that the demand names: one panel, unless arbiters are combined. */
    panels: Panel[];
    blockNumber: bigint;
};
export declare function createdFilter(contracts: WorkDeployment, escrowUid?: Hash): LogFilter;
/** The escrow that a log announced, as it is now. */
export declare function escrowOfLog(client: Client, contracts: WorkDeployment, log: MinedLog): Promise<Escrow>;
