import { type Client, encodeFunctionData, type Hash } from 'viem'
import { sendCall } from '../../chain/send.js'
import { erc20EscrowObligationAbi as abi } from '../../generated/abis.js'
import { contractsOf, type FulfillmentParameters, parseUid } from '../../work/contracts.js'

/**
 * The sponsor pays a fulfillment without waiting for its verdict. The escrow must be confirmable, and nobody else
 * may have committed.
 *
 * @example
 * await confirm(walletClient, { escrowUid, fulfillmentUid })
 */
export async function confirm(client: Client, parameters: FulfillmentParameters): Promise<Hash> {
  const args = [
    parseUid(parameters.escrowUid, 'escrowUid'),
    parseUid(parameters.fulfillmentUid, 'fulfillmentUid'),
  ] as const
  const to = contractsOf(client, parameters).escrowObligation
  const data = encodeFunctionData({ abi, functionName: 'confirm', args })
  return (await sendCall(client, { to, data })).transactionHash
}
