import { type Client, type Hash } from 'viem';
import { type EscrowParameters } from './contracts.js';
import type { Escrow } from './escrow.js';
import { type Solution } from './solution.js';
export type SolutionParameters = EscrowParameters & {
    solution: Solution;
    /** The largest bond that you will stake. A failure forfeits it to the sponsor, who chose the judge. Default: 0. */
    maxBond?: bigint | undefined;
    /** Default: derived from the wallet's signature, so that a second try finds the first one's commitment. */
    salt?: Hash | undefined;
};
export type Commitment = {
    commitment: Hash;
    salt: Hash;
    rank: bigint;
    /** The first block that can hold the reveal. */
    revealableFrom: bigint;
    isRevealed: boolean;
};
/** Commits to a solution, unless that is done already. */
export declare function ensureCommitment(client: Client, escrow: Escrow, parameters: SolutionParameters): Promise<Commitment>;
