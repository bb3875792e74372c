import { type Policy } from './schema.js';
/**
 * Reads a policy from a JSON file of up to 1 MiB, however an editor has saved it.
 *
 * @example
 * const wallet = createWallet({ ...connection, policy: readPolicyFile('policy.json') })
 */
export declare function readPolicyFile(path: string): Policy;
