import { InvalidInputError } from '@recourse/core'
import {
  type EscrowParameters,
  type Fulfillment,
  getEscrow,
  getFulfillments,
} from '@recourse/core/work'
import type { Client } from 'viem'
import { InconclusiveError } from '../errors.js'
import { parseCid } from '../jobs/cid.js'
import { type JobResult, resultFromCar } from '../jobs/result.js'
import { type ExchangeOptions, fetchCar } from './car-transfer.js'

export type GetJobResultParameters = ExchangeOptions &
  EscrowParameters & {
    /** Also takes a result that the oracles have not checked yet. Default: false. */
    unverified?: boolean | undefined
  }

export type BoughtResult = JobResult & { resultCid: string; fulfillment: Fulfillment }

/**
 * The result that was paid for, or else the earliest that has passed. Nothing, while there is none.
 *
 * @example
 * const result = await getJobResult(publicClient, { escrowUid })
 * if (result) process.stdout.write(result.stdout)
 */
export async function getJobResult(
  client: Client,
  parameters: GetJobResultParameters,
): Promise<BoughtResult | undefined> {
  const { escrowUid, kind, panels, status } = await getEscrow(client, parameters)
  if (kind !== 'job') throw new InvalidInputError(`Escrow ${escrowUid} is not for a job.`)
  const fulfillments = await getFulfillments(client, parameters)
  const oracles = panels.flatMap((panel) => panel.oracles)

  async function download(fulfillment: Fulfillment): Promise<BoughtResult> {
    const { solution } = fulfillment
    const resultCid = parseCid(solution?.kind === 'job' ? solution.resultCid : '')
    const car = await fetchCar({ ...parameters, publicClient: client }, oracles, resultCid)
    return { ...(await resultFromCar(resultCid, car)), resultCid, fulfillment }
  }

  // An escrow is paid without a pass only when its sole fulfillment was confirmed.
  const accepted =
    fulfillments.find(({ verdict }) => verdict === 'pass') ??
    (status === 'paid' ? fulfillments[0] : undefined)
  if (accepted) return download(accepted)

  for (const fulfillment of parameters.unverified ? fulfillments : []) {
    if (fulfillment.verdict === 'fail') continue
    try {
      return await download(fulfillment)
    } catch (error) {
      if (!(error instanceof InconclusiveError || error instanceof InvalidInputError)) throw error
    }
  }
  return undefined
}
