export type TreeFile = {
    bytes: Uint8Array;
    executable: boolean;
};
/** A folder's files by their relative path, with `/` between its parts. */
export type Tree = Map<string, TreeFile>;
/** For a job's files, and for a result's output folder. */
export declare const TREE_LIMITS: {
    readonly bytes: number;
    /** Files and folders. */
    readonly entries: 1000;
    readonly depth: 16;
    readonly pathBytes: 512;
};
/** Whether it names one thing inside a folder, on any system. */
export declare function isSafeName(name: string): boolean;
/** Throws unless the files are within the limits, and can all be written inside one folder. */
export declare function checkTree(tree: Tree, what: string): void;
export declare function plainFile(content: string | Uint8Array): TreeFile;
export declare function sorted(tree: Tree): Tree;
