import { type Client, encodeFunctionData, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { contractsOf, type FulfillmentParameters, parseUid } from '../../work/contracts.js'
import { shortenQueue } from '../../work/queue.js'
import { getEscrow } from './getEscrow.js'

/**
 * Pays the reward and the bond to a fulfillment that has passed, once every earlier one has failed or the verdict
 * window has ended. Anyone may call it. A payout that the token refuses is credited: see `getCredit`.
 *
 * @example
 * await collect(walletClient, { escrowUid, fulfillmentUid })
 */
export async function collect(client: Client, parameters: FulfillmentParameters): Promise<Hash> {
  const contracts = contractsOf(client, parameters)
  const fulfillmentUid = parseUid(parameters.fulfillmentUid, 'fulfillmentUid')
  const escrow = await getEscrow(client, parameters)
  await shortenQueue(client, contracts, escrow)

  const args = [escrow.escrowUid, fulfillmentUid, escrow.demand] as const
  const data = encodeFunctionData({ abi, functionName: 'collect', args })
  return (await sendCall(client, { to: contracts.escrowObligation, data })).transactionHash
}
