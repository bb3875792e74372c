// For the other @recourse packages, which are released together with this one. It is not public API.

export { commitHashSchema, gitHostSchema, gitHostsSchema, isGitHost } from '@recourse/core/internal'
export { createEngine } from './engine/engine.js'
export { DEFAULT_REGISTRIES } from './engine/image-name.js'
export { DEFAULT_LIMITS } from './engine/limits.js'
export type { Files, Sandbox } from './engine/types.js'
export { type FetchedCommit, type WithCommitParameters, withCommit } from './git/fetch.js'
export { gitLimits } from './git/limits.js'
export { resolveCommit } from './git/resolve.js'
export { type Baseline, type RunBaselineParameters, runBaseline } from './harness/baseline.js'
export { decide } from './harness/decide.js'
export { type JudgeFoldersParameters, judgeFolders, type TestOutcome } from './harness/judge.js'
export { selectOverlay } from './harness/overlay.js'
export { planTests, readHarness, type TestPlan } from './harness/plan.js'
export type { TestResult, TestStatus } from './harness/reports/report.js'
export { readTree } from './harness/tree.js'
export {
  type GitKey,
  type KeyKind,
  keyKindSchema,
  MAX_KEY_BYTES,
  MAX_KEYS,
} from './identity/key.js'
export { type ProveKeyParameters, proveKey } from './identity/prove.js'
export { readKey } from './identity/read.js'
export { checkProof, type SignatureCheck, verifyCommitSignature } from './identity/verify.js'
export { BadCarError, checkCar, MAX_CAR_BYTES } from './jobs/car.js'
export { parseCid } from './jobs/cid.js'
export type { Job } from './jobs/job.js'
export { loadJob } from './jobs/load.js'
export { encodeQuery, jobFromCar, MAX_INLINE_BYTES, parseQuery } from './jobs/query.js'
export {
  differences,
  type JobResult,
  packResult,
  resultFromCar,
  writeResult,
} from './jobs/result.js'
export { runJob } from './jobs/run-job.js'
export type { JobSpec } from './jobs/spec.js'
export { ORACLE_MODES } from './service/config.js'
