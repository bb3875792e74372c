import type { Client } from 'viem'
import { readContract } from 'viem/actions'
import { findLogAt } from '../../chain/find-log.js'
import { NotFoundError } from '../../errors/base.js'
import { contractsOf, type EscrowParameters, easAbi, parseUid } from '../../work/contracts.js'
import { createdFilter, type Escrow, escrowOfLog } from '../../work/escrow.js'

/**
 * An escrow's terms and status, from its UID alone.
 *
 * @example
 * const { status, task, deadline } = await getEscrow(client, { escrowUid })
 */
export async function getEscrow(client: Client, parameters: EscrowParameters): Promise<Escrow> {
  const contracts = contractsOf(client, parameters)
  const escrowUid = parseUid(parameters.escrowUid, 'escrowUid')
  const { attester, time } = await readContract(client, {
    address: contracts.eas,
    abi: easAbi,
    functionName: 'getAttestation',
    args: [escrowUid],
  })
  if (attester !== contracts.escrowObligation)
    throw new NotFoundError(`There is no escrow ${escrowUid} on this chain.`)

  const log = await findLogAt(client, createdFilter(contracts, escrowUid), time)
  if (log) return escrowOfLog(client, contracts, log)
  throw new NotFoundError(`The RPC has no event for escrow ${escrowUid}.`, {
    details: 'It may lag behind the chain, or have dropped old logs.',
  })
}
