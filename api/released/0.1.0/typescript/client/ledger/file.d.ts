import { Ledger } from './ledger.js';
/**
 * A ledger in a file of JSON lines, which any number of processes may share. It must be on a local disk: a network
 * file system does not keep appends apart.
 *
 * @example
 * const wallet = createWallet({ ...connection, policy, ledger: openLedger('.recourse/ledger.jsonl') })
 */
export declare function openLedger(path: string): Ledger;
