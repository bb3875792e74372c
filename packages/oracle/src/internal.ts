// For the other @recourse packages, which are released together with this one. It is not public API.
export type { Files, Sandbox } from './engine/types.js'
export { type FetchedCommit, type WithCommitParameters, withCommit } from './git/fetch.js'
export { gitLimits } from './git/limits.js'
export { resolveCommit } from './git/resolve.js'
export { commitHashSchema, gitHostSchema, gitHostsSchema, isGitHost } from './git/source.js'
