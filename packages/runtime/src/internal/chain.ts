export { eventsOfPayment, type IndexedEvent } from '../follower/event-queries.js'
export { createFeed } from '../follower/feed.js'
export { startFollower } from '../follower/follower.js'
export { createHeadReader, type Head, type HeadReader, hashAt } from '../follower/head.js'
export {
  type FollowSettings,
  followOptionsSchema,
  resolveFollowOptions,
} from '../follower/options.js'
export { Pace, paceClock, type QueueClock, Span } from '../follower/pace.js'
export {
  findPayment,
  type IndexedPayment,
  listPayments,
  operatorsOf,
  type Party,
  type PaymentPage,
} from '../follower/party-queries.js'
export { type FollowerStatus, Progress } from '../follower/progress.js'
export { type Checkpoint, cursors, type EventType } from '../follower/schema.js'
export { dailyTotals, totalsOf } from '../follower/totals.js'
export { openSender } from '../sender/open.js'
export type { Sender } from '../sender/sender.js'
export type { Transaction } from '../sender/transactions.js'
export { createSnapshotReader } from '../snapshots.js'
