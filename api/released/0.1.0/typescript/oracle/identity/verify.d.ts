import { type GitKey, type KeyKind } from './key.js';
export type ProofCheck = {
    valid: boolean;
    fingerprint?: string;
};
export type SignatureCheck = {
    verified: true;
    kind: KeyKind;
    fingerprint: string;
} | {
    verified: false;
    reason: string;
};
/** Whether the key signed this challenge. A malformed key is not valid, and has no fingerprint. */
export declare function checkProof(key: GitKey, challenge: string): Promise<ProofCheck>;
/**
 * Whether one key both signed the commit and proved itself for this challenge. If a program that
 * could have said yes is missing or crashes, it throws an `InconclusiveError` and does not say no.
 */
export declare function verifyCommitSignature(commit: {
    raw: Uint8Array;
    hash: string;
}, keys: readonly GitKey[], challenge: string): Promise<SignatureCheck>;
