import { type Address, type Hex } from 'viem';
import type { WorkDeployment } from '../chain/deployment.js';
import { type Task, type TaskKind } from './task.js';
export declare const MAX_DEMAND_BYTES = 16384;
/** Oracles, of whom `quorum` must pass a fulfillment. `task` is absent if what they are asked cannot be decoded. */
export type Panel = {
    oracles: readonly Address[];
    quorum: number;
    task: Task | undefined;
};
/**
 * A demand for TrustedOracleArbiter. The default quorum is a majority.
 *
 * @example
 * const demand = encodeOracleDemand({ task, oracles: [first, second, third] })
 */
export declare function encodeOracleDemand(panel: {
    task: Task;
    oracles: readonly Address[];
    quorum?: number | undefined;
}): Hex;
/**
 * A demand for AllArbiter or AnyArbiter.
 *
 * @example
 * const demand = encodeCompositeDemand([{ arbiter: trustedOracleArbiter, demand: oracleDemand }, ownPart])
 */
export declare function encodeCompositeDemand(parts: readonly {
    arbiter: Address;
    demand: Hex;
}[]): Hex;
/**
 * The panels in a demand whose votes can count. An arbiter of someone else's may take the same demand as
 * TrustedOracleArbiter. Only the plain encoding is read: viem would forgive stray bits on which Solidity reverts.
 */
export declare function panelsOf(contracts: WorkDeployment, kind: TaskKind | undefined, arbiter: Address, demand: Hex, { depth, shares }?: {
    depth: number;
    shares: number;
}): Panel[];
