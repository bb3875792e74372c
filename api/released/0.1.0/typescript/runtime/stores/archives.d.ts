import type { Db } from '../database.js';
/** Keeps a CAR, which the caller has checked against `cid`, at least until `keepUntil`, in Unix seconds. */
export declare function putArchive(db: Db, cid: string, car: Uint8Array, keepUntil: number): Promise<void>;
export declare function getArchive(db: Db, cid: string): Promise<Uint8Array | undefined>;
