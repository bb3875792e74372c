import { type Address, type Hash, type Hex } from 'viem';
import * as z from 'zod';
import type { WorkDeployment } from '../chain/deployment.js';
/** A git commit by its full hash, 40 or 64 hex digits, and the URLs of repositories that have it. */
export type GitCommit = {
    hash: string;
    hosts: readonly string[];
};
/** What a sponsor asks for. Its text comes from a stranger: escape it wherever you show it. */
export type Task = {
    kind: 'bounty';
    tests: GitCommit;
} | {
    kind: 'job';
    query: string;
} | {
    kind: 'hashLock';
    hash: Hash;
};
export type TaskKind = Task['kind'];
export declare const textSchema: (maxBytes: number) => z.ZodType<string, string>;
export declare const taskSchema: z.ZodDiscriminatedUnion<[z.ZodObject<{
    kind: z.ZodLiteral<"bounty">;
    tests: z.ZodObject<{
        hash: z.ZodString;
        hosts: z.ZodArray<z.ZodString>;
    }, z.core.$strip>;
}, z.core.$strip>, z.ZodObject<{
    kind: z.ZodLiteral<"job">;
    query: z.ZodType<string, string, z.core.$ZodTypeInternals<string, string>>;
}, z.core.$strip>, z.ZodObject<{
    kind: z.ZodLiteral<"hashLock">;
    hash: z.ZodType<`0x${string}`, `0x${string}`, z.core.$ZodTypeInternals<`0x${string}`, `0x${string}`>>;
}, z.core.$strip>], "kind">;
export declare const stringAbi: readonly [{
    readonly type: "string";
}];
export declare function statementOf(contracts: WorkDeployment, kind: TaskKind): Address;
export declare function kindOf(contracts: WorkDeployment, statement: Address): TaskKind | undefined;
/** The contracts' form of a commit hash: 32 bytes, and 0 for SHA-1 or 1 for SHA-256. */
export declare function packCommitHash(hash: string): [Hash, number];
export declare function unpackCommitHash(packed: Hash, algorithm: number): string | undefined;
/** A task as its statement contract's `getDemandAbi` describes it. */
export declare function encodeTask(task: Task): Hex;
/** Nothing, if the bytes are not such a task. */
export declare function decodeTask(kind: TaskKind, data: Hex): Task | undefined;
