import type { Address, Client } from 'viem';
import type { DeploymentParameter } from '../../chain/context.js';
export type GetOracleUrlParameters = DeploymentParameter & {
    oracle: Address;
};
/**
 * Where an oracle says that it serves logs and job results, if that is an http(s) URL. It may name a private address.
 *
 * @example
 * const url = await getOracleUrl(client, { oracle })
 */
export declare function getOracleUrl(client: Client, parameters: GetOracleUrlParameters): Promise<string | undefined>;
