import { type Address, type Client, isAddressEqual } from 'viem'
import type { DeploymentParameter } from '../../chain/context.js'
import { type Page, type PageParameters, pageLogs } from '../../chain/paging.js'
import { contractsOf } from '../../work/contracts.js'
import { createdFilter, type Escrow, type EscrowStatus, escrowOfLog } from '../../work/escrow.js'
import { readReveals } from '../../work/fulfillment.js'
import type { TaskKind } from '../../work/task.js'

export type GetEscrowsParameters = DeploymentParameter &
  PageParameters & {
    kind?: TaskKind | undefined
    status?: EscrowStatus | undefined
    /** A sponsor, an oracle or a solver. */
    account?: Address | undefined
  }

/**
 * A page of escrows, newest first.
 *
 * @example
 * const { items } = await getEscrows(client, { kind: 'bounty', status: 'open' })
 */
export async function getEscrows(
  client: Client,
  parameters: GetEscrowsParameters = {},
): Promise<Page<Escrow>> {
  const { kind, status, account } = parameters
  const contracts = contractsOf(client, parameters)

  async function involves(escrow: Escrow, sought: Address): Promise<boolean> {
    const named = [escrow.sponsor, ...escrow.panels.flatMap(({ oracles }) => oracles)]
    if (named.some((party) => isAddressEqual(party, sought))) return true
    return (await readReveals(client, contracts, escrow, sought)).length > 0
  }

  return pageLogs(client, parameters, createdFilter(contracts), async (log) => {
    const escrow = await escrowOfLog(client, contracts, log)
    if ((kind && escrow.kind !== kind) || (status && escrow.status !== status)) return undefined
    return !account || (await involves(escrow, account)) ? escrow : undefined
  })
}
