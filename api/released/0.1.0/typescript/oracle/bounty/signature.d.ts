import type { Deployment } from '@recourse/core';
import { type GitCommit } from '@recourse/core/work';
import type { Address, Client } from 'viem';
import { type SignatureCheck } from '../identity/verify.js';
import { type BountyOptions } from './verify.js';
type KeysParameters = {
    deployment?: Deployment | undefined;
    account: Address;
};
/** The keys that counted in a block, or that count now. Oracles go by the reveal's block, so that they always agree. */
export declare function getSigner(client: Client, parameters: KeysParameters, block?: bigint): Promise<{
    keys: import("@recourse/core/work").RegisteredKey[];
    challenge: string;
}>;
export type CheckSignatureParameters = KeysParameters & Omit<BountyOptions, 'engine'> & {
    commit: GitCommit;
};
/**
 * Fetches a commit, and says whether an oracle would accept its signature as this account's.
 *
 * @example
 * const { verified } = await checkSignature(publicClient, { account, commit })
 */
export declare function checkSignature(client: Client, parameters: CheckSignatureParameters): Promise<SignatureCheck>;
export {};
