import { type Client, type Hash } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
import { type GitKey } from './getGitKeys.js';
export type RegisterGitKeyParameters = DeploymentParameter & {
    key: GitKey;
};
/**
 * Registers a key that signs the caller's commits. `proveKey` in @recourse/oracle makes the proof.
 *
 * @example
 * const { challenge } = await getGitKeys(client, { account })
 * await registerGitKey(walletClient, { key: await proveKey({ path, challenge }) })
 */
export declare function registerGitKey(client: Client, parameters: RegisterGitKeyParameters): Promise<Hash>;
