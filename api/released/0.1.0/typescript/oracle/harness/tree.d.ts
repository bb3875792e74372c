export type Entry = {
    kind: 'file' | 'link' | 'folder';
    size: number;
    executable: boolean;
};
/** What a folder holds, by relative path. No path leads through a link. */
export type Tree = {
    root: string;
    entries: Map<string, Entry>;
};
/** Lists a checkout, without git's own files. `what` names it in errors. */
export declare function readTree(root: string, what: string): Promise<Tree>;
export declare function hasFile(tree: Tree, path: string): boolean;
/** Regular files only, in an order that does not depend on the file system. */
export declare function filesOf(tree: Tree): string[];
/** Copies a link as a link, so that only a container ever resolves it. */
export declare function copyTree({ root, entries }: Tree, destination: string): Promise<void>;
