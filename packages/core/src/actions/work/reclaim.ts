import { type Client, encodeFunctionData, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { contractsOf, type EscrowParameters } from '../../work/contracts.js'
import { shortenQueue } from '../../work/queue.js'
import { getEscrow } from './getEscrow.js'

/**
 * Repays the sponsor after the verdict window, if nothing passed. Anyone may call it.
 *
 * @example
 * await reclaim(walletClient, { escrowUid })
 */
export async function reclaim(client: Client, parameters: EscrowParameters): Promise<Hash> {
  const contracts = contractsOf(client, parameters)
  const escrow = await getEscrow(client, parameters)
  if (escrow.status === 'ended') await shortenQueue(client, contracts, escrow)

  const args = [escrow.escrowUid, escrow.demand] as const
  const data = encodeFunctionData({ abi, functionName: 'reclaim', args })
  return (await sendCall(client, { to: contracts.escrowObligation, data })).transactionHash
}
