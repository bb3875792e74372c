import type { Client } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import { followLogs, type Unwatch, type WatchParameters } from '../../chain/follow.js'
import { contractsOf } from '../../work/contracts.js'
import { createdFilter, type Escrow, escrowOfLog } from '../../work/escrow.js'

export type WatchEscrowsParameters = DeploymentParameter &
  WatchParameters & { onEscrow: (escrow: Escrow) => unknown }

/**
 * Calls back once for each new escrow.
 *
 * @example
 * const unwatch = watchEscrows(client, { onEscrow: ({ escrowUid, task }) => console.log(escrowUid, task) })
 */
export function watchEscrows(client: Client, parameters: WatchEscrowsParameters): Unwatch {
  const contracts = contractsOf(client, parameters)
  return followLogs(
    client,
    parameters,
    createdFilter(contracts),
    (log) => escrowOfLog(client, contracts, log),
    parameters.onEscrow,
  )
}
