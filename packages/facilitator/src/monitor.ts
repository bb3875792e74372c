import { accountOf } from '@recourse/core/internal/chain'
import type { FollowOptions } from '@recourse/runtime'
import { resolveFollowOptions, startFollower } from '@recourse/runtime/internal/chain'
import { type Cleanup, hasSentLately, Monitor } from '@recourse/runtime/internal/service'
import { type FacilitatorContext, MAX_GAS } from './context.js'

type Server = Pick<FacilitatorContext, 'publicClient' | 'deployment' | 'runtime' | 'sender'>

/** The facilitator's checks and metrics. Without `index`, as inside a paywall, nothing calls the RPC unasked. */
export function startMonitor(
  server: Server,
  { index = true, ...options }: FollowOptions & { index?: boolean | undefined },
  cleanup: Cleanup,
): Monitor {
  const { publicClient, deployment, runtime, sender } = server
  const monitor = new Monitor(server, MAX_GAS)
  if (!index) return monitor

  const key = { chainId: deployment.chainId, address: accountOf(sender.client).address }
  const follow = resolveFollowOptions(deployment, options)
  const follower = startFollower(runtime, publicClient, deployment, follow, {
    isBusy: () => hasSentLately(runtime.db, key),
  })
  cleanup.add(follower.stop)
  monitor.addFollower(() => follower.progress.settledStatus())
  monitor.watchGas(cleanup)
  return monitor
}
