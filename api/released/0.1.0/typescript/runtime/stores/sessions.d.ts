import type { Address } from 'viem';
import type { Db } from '../database.js';
/** Makes a secret that lasts this long: a session's token, or with no address a nonce to sign in with. */
export declare function issueSecret(db: Db, seconds: number, address?: Address): Promise<string>;
/** True once for each nonce. */
export declare function spendNonce(db: Db, nonce: string): Promise<boolean>;
export declare function findSession(db: Db, token: string): Promise<Address | undefined>;
export declare function endSession(db: Db, token: string): Promise<void>;
