/** Where a repository is, in a form that is safe to hand to git. */
export type Source = {
    kind: 'http' | 'git';
    url: URL;
} | {
    kind: 'local';
    path: string;
};
export declare function objectFormatOf(hash: string): 'sha1' | 'sha256';
export declare function parseSource(text: string, allowLocal: boolean): Source | undefined;
