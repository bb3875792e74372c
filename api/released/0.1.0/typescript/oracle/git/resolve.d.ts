import { type RemoteOptions } from './remote.js';
/**
 * The full hash of the commit that a branch, a tag or HEAD names now. A local repository can also
 * expand a short hash. A full hash is returned without a look at the repository.
 */
export declare function resolveCommit(repo: string, revision: string, options?: RemoteOptions): Promise<string>;
