// For the other @recourse packages, which are released together with this one. It is not public API.
export { type Batcher, createBatcher } from './batcher.js'
export { type Cleanup, startService } from './cleanup.js'
export { openPglite, openPostgres } from './database.js'
export { createFeed } from './follower/feed.js'
export { OVERLAP_BLOCKS, resolveFollowOptions, startFollower } from './follower/follower.js'
export { checkHealth, healthSchema } from './http/health.js'
export { clientOf, rateLimit, sizeLimit } from './http/limits.js'
export { type DocumentedOperation, serveOpenApi } from './http/openapi.js'
export {
  bearerOf,
  bytes,
  hashParameter,
  none,
  type Operation,
  type OperationInput,
  plainText,
  readInput,
} from './http/operation.js'
export { answerError, bodyTooLarge, Refusal, refusalOf } from './http/refusal.js'
export type { Queue } from './jobs.js'
export { startLeases } from './leases.js'
export { createLogger } from './logger.js'
export { type Loop, startLoop } from './loop.js'
export { isPublicAddress } from './net/address.js'
export {
  type GuardedFetchOptions,
  type GuardedResponse,
  guardedFetch,
} from './net/fetch.js'
export { type AllowPrivateHosts, guardHost, PrivateHostError } from './net/guard.js'
export { FetchFailedError } from './net/hop.js'
export type { Checkpoint, EventType, SaleState, StoredHead } from './schema.js'
export type { Transaction } from './sender/ledger.js'
export { openSender } from './sender/open.js'
export type { Sender } from './sender/sender.js'
export { createSnapshotReader } from './snapshots.js'
export { getArchive, putArchive } from './stores/archives.js'
export { listResources, saveResource } from './stores/catalogue.js'
export { type Booking, type ChargeKey, type ChargeRecord, Charges } from './stores/charges.js'
export { CorruptContentError, cidOf, getContent, putContent } from './stores/content.js'
export { type Change, Docket, type Matter } from './stores/docket.js'
export {
  eventsOfPayment,
  type IndexedEvent,
  totalsOf,
} from './stores/index-queries.js'
export {
  dailyTotals,
  listPayments,
  operatorsOf,
  type PaymentFilter,
} from './stores/party-queries.js'
export { prune } from './stores/prune.js'
export { takeQuota } from './stores/quotas.js'
export { type Backlog, type Finding, type ReviewRecord, Reviews } from './stores/reviews.js'
export { type DueSale, type Outcome, type SaleRecord, Sales } from './stores/sales.js'
export { endSession, findSession, issueSecret, spendNonce } from './stores/sessions.js'
export { reportOnce } from './stores/settlements.js'
export { type TabClaim, Tabs } from './stores/tabs.js'
