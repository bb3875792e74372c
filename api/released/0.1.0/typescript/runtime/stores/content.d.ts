import { RecourseError } from '@recourse/core';
import type { Db } from '../database.js';
/** What `ipfs add --cid-version=1` gives: raw leaves of 256 KiB in a balanced tree. */
export declare function cidOf(bytes: Uint8Array): Promise<string>;
/** Stores bytes under their content id, at least until `keepUntil`, in Unix seconds. */
export declare function putContent(db: Db, bytes: Uint8Array, keepUntil?: number): Promise<string>;
export declare class CorruptContentError extends RecourseError {
    name: string;
}
export declare function getContent(db: Db, cid: string): Promise<Uint8Array<ArrayBuffer> | undefined>;
