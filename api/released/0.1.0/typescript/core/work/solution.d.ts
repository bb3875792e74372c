import { type Hash, type Hex } from 'viem';
import * as z from 'zod';
import { type GitCommit, type TaskKind } from './task.js';
/** What a solver hands in. Its text comes from a stranger: escape it wherever you show it. */
export type Solution = {
    kind: 'bounty';
    commit: GitCommit;
} | {
    kind: 'job';
    resultCid: string;
} | {
    kind: 'hashLock';
    preimage: Hex;
};
export declare const solutionSchema: z.ZodDiscriminatedUnion<[z.ZodObject<{
    kind: z.ZodLiteral<"bounty">;
    commit: z.ZodObject<{
        hash: z.ZodString;
        hosts: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    kind: z.ZodLiteral<"job">;
    resultCid: z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>;
}, z.core.$strip>, z.ZodObject<{
    kind: z.ZodLiteral<"hashLock">;
    preimage: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
}, z.core.$strip>], "kind">;
/** The data of the attestation that a solution becomes. */
export declare function encodeSolution(solution: Solution): Hex;
/** For data that one of our statement contracts attested. A commit's `hosts` are in its event. */
export declare function decodeSolution(kind: TaskKind, data: Hex, hosts: readonly string[]): Solution;
export declare function encodeReveal(solution: Solution, escrowUid: Hash, salt: Hash): Hex;
