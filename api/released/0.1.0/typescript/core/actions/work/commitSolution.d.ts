import type { Client } from 'viem';
import { type Commitment, type SolutionParameters } from '../../work/commitment.js';
/**
 * Takes a place in an escrow's queue, and shows nothing of the solution. Publish it afterwards, then call `fulfill`
 * with the same solution, hosts included.
 *
 * @example
 * await commitSolution(walletClient, { escrowUid, solution: { kind: 'bounty', commit: { hash, hosts } } })
 */
export declare function commitSolution(client: Client, parameters: SolutionParameters): Promise<Commitment>;
