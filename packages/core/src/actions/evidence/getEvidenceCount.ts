import type { Client } from 'viem'
import { type RequestParameters, readDispute } from '../../payment/read.js'

export type GetEvidenceCountParameters = RequestParameters

/**
 * How many evidence entries a request has, from all parties.
 *
 * @example
 * const count = await getEvidenceCount(client, { paymentInfo })
 */
export async function getEvidenceCount(
  client: Client,
  parameters: GetEvidenceCountParameters,
): Promise<number> {
  const { payerEvidence, merchantEvidence, arbiterEvidence } = await readDispute(client, parameters)
  return payerEvidence + merchantEvidence + arbiterEvidence
}
