import type { Escrow, Panel } from '@recourse/core/work';
import type { Address } from 'viem';
/** Which jobs a seller takes. */
export type SellerTerms = {
    /** The oracles that the seller trusts. A buyer picks the oracles, and could pick one that never passes anything. */
    oracles: readonly Address[];
    token: Address;
    minReward: bigint;
    maxBond: bigint;
    minVerdictSeconds: number;
    trustedOracleArbiter: Address;
};
/** The job's query and its panel, or why the seller should not touch it. */
export declare function weigh(escrow: Escrow, terms: SellerTerms): {
    query: string;
    panel: Panel;
} | {
    refusal: string;
};
