import { type Client, type Hash } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
export type RevokeGitKeyParameters = DeploymentParameter & {
    index: number;
};
/**
 * Revokes one of the caller's keys. It still counts for what was revealed before.
 *
 * @example
 * await revokeGitKey(walletClient, { index: 0 })
 */
export declare function revokeGitKey(client: Client, parameters: RevokeGitKeyParameters): Promise<Hash>;
