export { eventsOfPayment, type IndexedEvent, totalsOf } from '../follower/event-queries.js'
export { createFeed } from '../follower/feed.js'
export { OVERLAP_BLOCKS, resolveFollowOptions, startFollower } from '../follower/follower.js'
export {
  dailyTotals,
  listPayments,
  operatorsOf,
  type PaymentFilter,
} from '../follower/party-queries.js'
export { type Checkpoint, cursors, type EventType } from '../follower/schema.js'
export { openSender } from '../sender/open.js'
export type { Sender } from '../sender/sender.js'
export type { Transaction } from '../sender/transactions.js'
export { createSnapshotReader } from '../snapshots.js'
