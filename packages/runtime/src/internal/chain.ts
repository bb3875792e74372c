export { eventsOfPayment, type IndexedEvent } from '../follower/event-queries.js'
export { createFeed } from '../follower/feed.js'
export { OVERLAP_BLOCKS, resolveFollowOptions, startFollower } from '../follower/follower.js'
export {
  findPayment,
  type IndexedPayment,
  listPayments,
  operatorsOf,
  type Party,
  type PaymentPage,
} from '../follower/party-queries.js'
export { type Checkpoint, cursors, type EventType } from '../follower/schema.js'
export { dailyTotals, totalsOf } from '../follower/totals.js'
export { openSender } from '../sender/open.js'
export type { Sender } from '../sender/sender.js'
export type { Transaction } from '../sender/transactions.js'
export { createSnapshotReader } from '../snapshots.js'
