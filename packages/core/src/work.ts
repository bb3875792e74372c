export { collect } from './actions/work/collect.js'
export { commitSolution } from './actions/work/commitSolution.js'
export { confirm } from './actions/work/confirm.js'
export {
  type CreatedEscrow,
  type CreateEscrowParameters,
  createEscrow,
} from './actions/work/createEscrow.js'
export { type FulfillParameters, fulfill } from './actions/work/fulfill.js'
export { type FundOracleFeesParameters, fundOracleFees } from './actions/work/fundOracleFees.js'
export { type CreditParameters, getCredit } from './actions/work/getCredit.js'
export { getEscrow } from './actions/work/getEscrow.js'
export { type GetEscrowsParameters, getEscrows } from './actions/work/getEscrows.js'
export { type GetFulfillmentParameters, getFulfillment } from './actions/work/getFulfillment.js'
export { type GetFulfillmentsParameters, getFulfillments } from './actions/work/getFulfillments.js'
export {
  type GetGitKeysParameters,
  type GitKey,
  type GitKeys,
  getGitKeys,
  type RegisteredKey,
} from './actions/work/getGitKeys.js'
export { type GetOracleUrlParameters, getOracleUrl } from './actions/work/getOracleUrl.js'
export { type GetVoteParameters, getVote, type Vote } from './actions/work/getVote.js'
export { reclaim } from './actions/work/reclaim.js'
export { type RegisterGitKeyParameters, registerGitKey } from './actions/work/registerGitKey.js'
export { type RevokeGitKeyParameters, revokeGitKey } from './actions/work/revokeGitKey.js'
export { type SetOracleUrlParameters, setOracleUrl } from './actions/work/setOracleUrl.js'
export {
  type SettleDepositsParameters,
  type SettledDeposit,
  settleDeposits,
} from './actions/work/settleDeposits.js'
export { type VoteParameters, vote } from './actions/work/vote.js'
export { type WatchEscrowsParameters, watchEscrows } from './actions/work/watchEscrows.js'
export { withdrawCredit } from './actions/work/withdrawCredit.js'
export type { Commitment, SolutionParameters } from './work/commitment.js'
export type { EscrowParameters, FulfillmentParameters } from './work/contracts.js'
export { encodeCompositeDemand, encodeOracleDemand, type Panel } from './work/demand.js'
export type { Escrow, EscrowStatus } from './work/escrow.js'
export type { Fulfillment, Verdict } from './work/fulfillment.js'
export { NATIVE_TOKEN } from './work/funds.js'
export type { Solution } from './work/solution.js'
export type { GitCommit, Task, TaskKind } from './work/task.js'
