import { type Address, type Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
/** In the registry's order. */
export declare const KEY_KINDS: readonly ["ssh", "pgp", "x509"];
/** A key as it is registered. The chain has checked none of it. */
export type GitKey = {
    kind: (typeof KEY_KINDS)[number];
    /** An OpenSSH line without its comment, an armoured PGP key, or a PEM certificate. */
    publicKey: string;
    /** The key's armoured signature of the registrant's challenge. */
    proof: string;
};
export type RegisteredKey = GitKey & {
    index: number;
    registeredInBlock: bigint;
    revokedInBlock: bigint | undefined;
};
export type GitKeys = {
    /** What each proof must have signed. */
    challenge: string;
    keys: RegisteredKey[];
};
export type GetGitKeysParameters = DeploymentParameter & {
    account: Address;
    blockNumber?: bigint | undefined;
};
/**
 * All the keys that an account has registered, revoked ones included, as of `blockNumber` or of now.
 *
 * @example
 * const { keys, challenge } = await getGitKeys(client, { account })
 */
export declare function getGitKeys(client: Client, parameters: GetGitKeysParameters): Promise<GitKeys>;
