import { type Client, type Hash } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
export type SetOracleUrlParameters = DeploymentParameter & {
    url: string;
};
/**
 * Publishes the caller's URL as an oracle, of at most 256 bytes.
 *
 * @example
 * await setOracleUrl(walletClient, { url: 'https://oracle.example.com' })
 */
export declare function setOracleUrl(client: Client, parameters: SetOracleUrlParameters): Promise<Hash>;
