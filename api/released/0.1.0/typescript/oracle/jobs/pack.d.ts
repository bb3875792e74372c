import type { Tree } from './tree.js';
export type Packed = {
    cid: string;
    car: Uint8Array;
};
/** The folder as `ipfs add -r --cid-version=1` gives it, with a mode on executable files only. */
export declare function packTree(tree: Tree): Promise<Packed>;
