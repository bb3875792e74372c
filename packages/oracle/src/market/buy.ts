import { InvalidInputError, RecourseError } from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import {
  type CreatedEscrow,
  type CreateEscrowParameters,
  createEscrow,
  type EscrowParameters,
  getEscrow,
} from '@recourse/core/work'
import type { Address, Client } from 'viem'
import { parseCid } from '../jobs/cid.js'
import type { Job } from '../jobs/job.js'
import { type EncodedQuery, encodeQuery, jobFromCar } from '../jobs/query.js'
import { type ExchangeOptions, fetchCar, requireReachable, uploadCar } from './car-transfer.js'

export type BuyJobParameters = Omit<CreateEscrowParameters, 'task' | 'oracles' | 'demand'> &
  ExchangeOptions & {
    /** From `loadJob`, or the content id of a job that an oracle or a gateway has. */
    job: Job | { cid: string }
    oracles: readonly Address[]
    /** Whether the job itself goes on chain. Default: if it fits in 8 KiB. */
    inline?: boolean | undefined
  }

const UPLOAD_TRIES = 5

/**
 * Locks a reward for a job's result. A job that does not go on chain is handed to the oracles, where sellers find it.
 *
 * @example
 * const job = await loadJob('./job.yaml')
 * const { escrowUid } = await buyJob(walletClient, { job, amount: 2_000_000n, oracles: [oracle] })
 */
export async function buyJob(
  client: Client,
  parameters: BuyJobParameters,
): Promise<CreatedEscrow & { query: string }> {
  const { job, oracles, inline, quorum = Math.floor(oracles.length / 2) + 1 } = parameters
  const transfer = { ...parameters, publicClient: client }
  const panel = { oracles, needed: quorum }

  async function fetchJob(text: string): Promise<EncodedQuery> {
    const cid = parseCid(text)
    const car = await fetchCar(transfer, oracles, cid)
    const found = await jobFromCar(cid, car)
    return inline ? encodeQuery(found, { inline }) : { query: cid, car }
  }

  const { query, car } = await ('cid' in job ? fetchJob(job.cid) : encodeQuery(job, { inline }))
  // The result comes through the oracles even when the job does not.
  await requireReachable(transfer, panel)
  const created = await createEscrow(client, { ...parameters, task: { kind: 'job', query } })

  // An oracle's node may be a block or two behind.
  for (let tries = 1; car; tries++) {
    try {
      await uploadCar(transfer, panel, created.escrowUid, car)
      break
    } catch (cause) {
      if (tries < UPLOAD_TRIES) await sleep(tries * client.pollingInterval)
      else {
        throw new RecourseError(
          `Escrow ${created.escrowUid} is created, but sellers cannot get its job. ${describeError(cause)}`,
          { details: 'Do not buy it again: upload the job to that escrow.', cause },
        )
      }
    }
  }
  return { ...created, query }
}

export type UploadJobParameters = ExchangeOptions & EscrowParameters & { job: Job }

/**
 * Hands an escrow's job to its oracles again, as after a failure of `buyJob`'s own upload.
 *
 * @example
 * await uploadJob(publicClient, { escrowUid, job: await loadJob('./job') })
 */
export async function uploadJob(client: Client, parameters: UploadJobParameters): Promise<void> {
  const { escrowUid, task, panels } = await getEscrow(client, parameters)
  const { query, car } = await encodeQuery(parameters.job, { inline: false })
  const [panel] = panels
  if (!panel || !car || task?.kind !== 'job' || task.query !== query)
    throw new InvalidInputError(`Escrow ${escrowUid} is not for this job, ${query}.`)

  const oracles = { oracles: panel.oracles, needed: panel.quorum }
  await uploadCar({ ...parameters, publicClient: client }, oracles, escrowUid, car)
}
