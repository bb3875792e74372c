import { type Address, type Client, encodeEventTopics, parseEventLogs } from 'viem'
import { readContract } from 'viem/actions'
import * as z from 'zod'
import { fetchKnownLogs } from '../../chain/known-logs.js'
import { NotFoundError } from '../../errors/base.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { keyOf, type RequestParameters } from '../../payment/read.js'
import { parseInput } from '../../schema.js'

export type GetEvidenceParameters = RequestParameters & {
  offset?: number | undefined
  /** Default: all. A request has at most 96 entries. */
  limit?: number | undefined
}

/** `cid` is a party's own text: escape it wherever you show it. `submittedAt` is in Unix seconds. */
export type Evidence = { index: number; cid: string; submitter: Address; submittedAt: number }

const schema = z.object({ offset: z.int().min(0).default(0), limit: z.int().min(1).default(96) })

/**
 * A request's evidence, oldest first.
 *
 * @example
 * for (const { cid, submitter } of await getEvidence(client, { paymentInfo })) console.log(submitter, cid)
 */
export async function getEvidence(
  client: Client,
  parameters: GetEvidenceParameters,
): Promise<Evidence[]> {
  const { offset, limit } = parseInput(schema, parameters, 'page')
  const address = parameters.paymentInfo.operator
  const key = keyOf(client, parameters)
  const entries = await readContract(client, {
    address,
    abi,
    functionName: 'getEvidence',
    args: [key],
  })
  const filter = {
    address,
    topics: encodeEventTopics({ abi, eventName: 'EvidenceSubmitted', args: { key } }),
  }

  const evidence: Evidence[] = []
  for (const [position, { submitter, submittedAt, blockNumber }] of entries
    .slice(offset, offset + limit)
    .entries()) {
    // The contract stores which block has the content id in an event.
    const index = offset + position
    const logs = await fetchKnownLogs(client, filter, BigInt(blockNumber))
    const event = parseEventLogs({ abi, eventName: 'EvidenceSubmitted', logs }).find(
      ({ args }) => args.index === BigInt(index),
    )
    if (!event)
      throw new NotFoundError(`The RPC has no event for evidence ${index} in block ${blockNumber}.`)
    evidence.push({ index, cid: event.args.cid, submitter, submittedAt })
  }
  return evidence
}
