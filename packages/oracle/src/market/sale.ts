import { InvalidInputError, isContractError } from '@recourse/core'
import { accountOf, getChainTime } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import {
  collect,
  type Escrow,
  fulfill,
  getEscrow,
  getFulfillments,
  type Panel,
  settleDeposits,
} from '@recourse/core/work'
import { type Client, type Hash, isAddressEqual } from 'viem'
import type { Engine } from '../engine/types.js'
import type { Job } from '../jobs/job.js'
import type { PackedCar } from '../jobs/pack.js'
import { jobFromCar, parseQuery } from '../jobs/query.js'
import { differences, packResult } from '../jobs/result.js'
import { runJob } from '../jobs/run-job.js'
import { type CarTransfer, fetchCar, requireReachable, uploadCar } from './car-transfer.js'
import type { ResultStore } from './result-store.js'
import { checkJobTerms, type SellerTerms } from './terms.js'

/** `paid`, `lost` and `declined` are final. */
export type SaleStage = 'running' | 'submitted' | 'paid' | 'lost' | 'declined'
export type JobSale = { escrowUid: Hash; stage: SaleStage; reason?: string; fulfillmentUid?: Hash }

export type SellerContext = CarTransfer & {
  walletClient: Client
  engine: Engine
  terms: SellerTerms
  resultStore: ResultStore
  /** The fulfillments whose results the oracles have taken from this process. */
  delivered: Set<Hash>
  report(sale: JobSale): void
}

const TOO_LATE = 'Its verdict window ends too soon for the oracles to check a result.'

/** Takes a sale as far as it can go now. The chain and the result store hold all its state, so it may be cut off anywhere. */
export async function advanceSale(context: SellerContext, escrowUid: Hash): Promise<JobSale> {
  const { publicClient, walletClient, deployment, resultStore } = context
  const uids = { deployment, escrowUid }
  const escrow = await getEscrow(publicClient, uids)
  // Read before the verdicts, so that one which comes at the last moment is not taken for none.
  const isOver = (await getChainTime(publicClient)) >= escrow.verdictDeadline
  const offer = checkJobTerms(escrow, context.terms)
  if ('refusal' in offer) return { escrowUid, stage: 'declined', reason: offer.refusal }

  const all = await getFulfillments(publicClient, uids)
  const own = all.find(({ solver }) => isAddressEqual(solver, accountOf(walletClient).address))
  const passed = all.find(({ verdict }) => verdict === 'pass')
  if (!own) {
    if (escrow.status === 'open' && !passed) return submit(context, escrow, offer)
    return { escrowUid, stage: 'declined', reason: 'It takes no more results.' }
  }

  const { fulfillmentUid, verdict } = own
  const sale = { escrowUid, fulfillmentUid }
  const isClosed = escrow.status === 'paid' || escrow.status === 'reclaimed'
  const isPaid = escrow.status === 'paid' && (passed ?? all[0]) === own
  // A buyer who has paid early is still owed the result.
  if (verdict === 'pending' && !isOver && (isPaid || !isClosed)) {
    const result = await resultStore.get(escrowUid)
    if (result) await uploadResult(context, offer.panel, fulfillmentUid, result)
  }
  if (isPaid) return { ...sale, stage: 'paid' }
  if (verdict === 'fail') return { ...sale, stage: 'lost', reason: 'The oracles failed it.' }

  if (verdict === 'pending') {
    // A bond comes back with a verdict, or when the verdict window ends.
    const hasStake = !isClosed || escrow.bond > 0n
    if (hasStake && !isOver) return { ...sale, stage: 'submitted' }
  } else if (!isClosed && passed === own) {
    try {
      await collect(walletClient, { ...uids, fulfillmentUid })
      return { ...sale, stage: 'paid' }
    } catch (error) {
      // An earlier commitment is still waiting for its verdict.
      if (isContractError(error, 'NotTheWinner')) return { ...sale, stage: 'submitted' }
      throw error
    }
  }

  await settleDeposits(walletClient, uids)
  const reason = passed ? 'An earlier commitment passed.' : 'It got no verdict in time.'
  return { ...sale, stage: 'lost', reason }
}

async function submit(
  context: SellerContext,
  { escrowUid, verdictDeadline }: Escrow,
  { query, panel }: { query: string; panel: Panel },
): Promise<JobSale> {
  const { publicClient, walletClient, deployment, resultStore, terms } = context
  const tooLate: JobSale = { escrowUid, stage: 'declined', reason: TOO_LATE }
  const started = await getChainTime(publicClient)
  if (verdictDeadline - started < terms.minVerdictSeconds) return tooLate

  let result = await resultStore.get(escrowUid)
  if (!result) {
    await requireReachable(context, { oracles: panel.oracles, needed: panel.quorum })
    try {
      result = await produceResult(
        context,
        escrowUid,
        await obtainJob(context, escrowUid, query, panel),
      )
    } catch (error) {
      if (!(error instanceof InvalidInputError)) throw error
      return { escrowUid, stage: 'declined', reason: describeError(error) }
    }
    // The oracles' re-run may take as long as these runs did.
    const now = await getChainTime(publicClient)
    if (verdictDeadline - now < terms.minVerdictSeconds + (now - started)) return tooLate
    await resultStore.put(escrowUid, result)
  }

  const { fulfillmentUid } = await fulfill(walletClient, {
    deployment,
    escrowUid,
    solution: { kind: 'job', resultCid: result.cid },
    maxBond: terms.maxBond,
  })
  await uploadResult(context, panel, fulfillmentUid, result)
  return { escrowUid, fulfillmentUid, stage: 'submitted' }
}

async function obtainJob(
  context: SellerContext,
  escrowUid: Hash,
  query: string,
  { oracles, quorum }: Panel,
): Promise<Job> {
  const parsed = parseQuery(query)
  if ('job' in parsed) return parsed.job

  const car = await fetchCar(context, oracles, parsed.cid)
  const job = await jobFromCar(parsed.cid, car)
  // Or the buyer could keep the job from the oracles, read the result, and be repaid for want of a verdict.
  await uploadCar(context, { oracles, needed: quorum }, escrowUid, car)
  return job
}

/** Runs a job twice, since no oracle can pass a result that a re-run does not give. */
async function produceResult(
  context: SellerContext,
  escrowUid: Hash,
  job: Job,
): Promise<PackedCar> {
  const { engine, signal } = context
  context.report({ escrowUid, stage: 'running' })
  const result = await runJob(engine, job, { signal })
  const [difference] = differences(job, result, await runJob(engine, job, { signal }))
  if (difference) throw new InvalidInputError(`Two runs of the job disagree. ${difference}`)
  return packResult(result)
}

async function uploadResult(
  context: SellerContext,
  { oracles, quorum }: Panel,
  fulfillmentUid: Hash,
  { car }: PackedCar,
): Promise<void> {
  if (context.delivered.has(fulfillmentUid)) return
  await uploadCar(context, { oracles, needed: quorum }, fulfillmentUid, car)
  context.delivered.add(fulfillmentUid)
}
