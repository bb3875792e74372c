import { type Client, encodeFunctionData, type Hash } from 'viem'
import { readContract } from 'viem/actions'
import * as z from 'zod'
import { estimateCall, sendCall } from '../../chain/send.js'
import { InvalidInputError } from '../../errors/base.js'
import { trustedOracleArbiterAbi as abi } from '../../generated/abis.js'
import { hexSchema, parseInput } from '../../schema.js'
import { contractsOf, easAbi, type FulfillmentParameters } from '../../work/contracts.js'

export type VoteParameters = FulfillmentParameters & {
  verdict: 'pass' | 'fail'
  /** The SHA-256 of the log that backs it. */
  logHash: Hash
}

/** A fee that is funded just before the vote lands is paid out by it, which no estimate can foresee. */
const FEE_PAYOUT_GAS = 130_000n
/** That payout runs the sponsor's token at the oracle's expense. A blocked one in USDC needs over 400,000 at hand. */
const MAX_GAS = 1_000_000n

const schema = z.object({
  escrowUid: hexSchema(32),
  fulfillmentUid: hexSchema(32),
  verdict: z.enum(['pass', 'fail']),
  logHash: hexSchema(32),
})

/**
 * An oracle's final word on one fulfillment, within the verdict window.
 *
 * @example
 * await vote(walletClient, { escrowUid, fulfillmentUid, verdict: 'pass', logHash: sha256(log) })
 */
export async function vote(client: Client, parameters: VoteParameters): Promise<Hash> {
  const { escrowUid, fulfillmentUid, verdict, logHash } = parseInput(schema, parameters, 'vote')
  const args = [escrowUid, fulfillmentUid, verdict === 'pass', logHash] as const
  const { trustedOracleArbiter: to, eas: address } = contractsOf(client, parameters)
  const { refUID } = await readContract(client, {
    address,
    abi: easAbi,
    functionName: 'getAttestation',
    args: [fulfillmentUid],
  })
  if (refUID !== escrowUid.toLowerCase())
    throw new InvalidInputError(`${fulfillmentUid} is not a fulfillment of escrow ${escrowUid}.`)

  const call = { to, data: encodeFunctionData({ abi, functionName: 'vote', args }) }
  const gas = (await estimateCall(client, call)) + FEE_PAYOUT_GAS
  if (gas > MAX_GAS)
    throw new InvalidInputError(`The vote needs ${gas} gas, and the limit is ${MAX_GAS}.`, {
      details: "The escrow's token or statement contract is too costly to work with.",
    })
  return (await sendCall(client, call, gas)).transactionHash
}
