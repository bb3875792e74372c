import type { FollowerStatus } from '@recourse/runtime/internal/chain'
import { problemCheck } from '@recourse/runtime/internal/http'
import { type Cleanup, type Monitor, startLoop } from '@recourse/runtime/internal/service'
import { type Merchant, scopeOf } from '../merchant.js'
import { findLiveKeepers, forgetKeeper, type Heartbeat, saveHeartbeat } from '../store/keepers.js'

const BEATS_PER_LEASE = 4
const NO_FOLLOWER: FollowerStatus = {
  lagBlocks: null,
  lagSeconds: null,
  headAgeSeconds: null,
  problem: 'No keeper is running, so nothing follows the chain.',
}

/** Tells other processes how this keeper is, whenever that changes, and often enough to show that it lives. */
export async function startHeartbeat(
  merchant: Merchant,
  intervalMs: number,
  describe: () => Omit<Heartbeat, 'id'>,
  cleanup: Cleanup,
): Promise<void> {
  const { runtime, leaseSeconds } = merchant
  const { operator: _, ...receiver } = scopeOf(merchant)
  const id = crypto.randomUUID()
  const beatMs = (leaseSeconds * 1000) / BEATS_PER_LEASE
  let last = { news: '', at: 0 }

  async function beat(): Promise<'skipped' | undefined> {
    const heartbeat = { id, ...describe() }
    const news = [heartbeat.followed, heartbeat.problem, heartbeat.follower.problem].join('\n')
    if (news === last.news && Date.now() - last.at < beatMs) return 'skipped'
    await saveHeartbeat(runtime.db, receiver, heartbeat, leaseSeconds)
    last = { news, at: Date.now() }
    return undefined
  }

  await beat()
  // If the database is down, the row lapses by itself.
  cleanup.add(() => forgetKeeper(runtime.db, id).catch(() => {}))
  const loopMs = Math.min(intervalMs, beatMs)
  cleanup.add(startLoop("keeper's heartbeat", loopMs, runtime.logger, beat).stop)
}

/** For a paywall whose keeper runs elsewhere: the checks that a keeper of its own would have added. */
export function watchOtherKeepers(merchant: Merchant, monitor: Monitor): void {
  const scope = scopeOf(merchant)
  const troubles = ({ problem, follower }: Heartbeat): number =>
    (problem ? 2 : 0) + (follower.problem ? 1 : 0)

  // One that is well is enough.
  const findBest = monitor.cached(1, async () =>
    (await findLiveKeepers(merchant.runtime.db, scope))
      .filter(({ followed }) => followed.includes(scope.operator))
      .sort((a, b) => troubles(a) - troubles(b))
      .at(0),
  )

  monitor.addCheck(
    problemCheck('keeper', async () => {
      const keeper = await findBest()
      if (keeper) return keeper.problem ?? undefined
      return `No keeper is running on this database. Start one with \`recourse keeper --operator ${scope.operator}\`.`
    }),
  )
  monitor.addFollower(async () => (await findBest())?.follower ?? NO_FOLLOWER)
}
