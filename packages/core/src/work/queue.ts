import { type Client, encodeFunctionData } from 'viem'
import { readContract } from 'viem/actions'
import type { WorkDeployment } from '../chain/deployment.js'
import { sendCall } from '../chain/send.js'
import { erc20EscrowObligationAbi as abi } from '../generated/abis.js'
import type { Escrow } from './escrow.js'

/** So many fit in one transaction even if the arbiter burns all its gas on each. */
const STEPS = 12n

/** Drops the failures from the front of a long queue, until one transaction can deal with the rest. */
export async function shortenQueue(
  client: Client,
  { escrowObligation: address }: WorkDeployment,
  { escrowUid, demand, status }: Escrow,
): Promise<void> {
  for (let before: bigint | undefined; ; ) {
    const [first, length] = await readContract(client, {
      address,
      abi,
      functionName: 'getQueue',
      args: [escrowUid],
    })
    if (length <= STEPS || length === before) return

    const verdict = await readContract(client, {
      address,
      abi,
      functionName: 'getVerdict',
      args: [escrowUid, first, demand],
    })
    if (verdict === 1 || (verdict === 0 && status !== 'ended')) return

    before = length
    await sendCall(client, {
      to: address,
      data: encodeFunctionData({ abi, functionName: 'advance', args: [escrowUid, demand, STEPS] }),
    })
  }
}
