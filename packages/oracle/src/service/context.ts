import type { Deployment, WorkDeployment } from '@recourse/core'
import { accountOf, deploymentOf } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { contractsOf } from '@recourse/core/internal/work'
import type { Runtime } from '@recourse/runtime'
import {
  createHeadReader,
  type FollowSettings,
  type HeadReader,
  openSender,
  resolveFollowOptions,
  type Sender,
} from '@recourse/runtime/internal/chain'
import type { AllowPrivateHosts } from '@recourse/runtime/internal/net'
import type { Cleanup } from '@recourse/runtime/internal/service'
import type { Address, Client } from 'viem'
import type { z } from 'zod'
import { createEngine } from '../engine/engine.js'
import type { Engine } from '../engine/types.js'
import { ReviewStore } from '../store/reviews.js'
import { oracleTables } from '../store/tables.js'
import { type OracleConfig, optionsSchema, type Review } from './config.js'
import { limitSandboxes } from './engine-queue.js'

export type OracleContext = Omit<z.output<typeof optionsSchema>, keyof FollowSettings> & {
  publicClient: Client
  deployment: Deployment
  contracts: WorkDeployment
  oracle: Address
  runtime: Runtime
  sender: Sender
  reviews: ReviewStore
  engine: Engine
  follow: FollowSettings
  readHead: HeadReader
  /** Whether it goes on after the past has had its one try. */
  follows: boolean
  allowPrivateHosts: AllowPrivateHosts | undefined
  /** Aborted when the oracle closes. */
  signal: AbortSignal
  report(review: Review): void
}

export async function openContext(
  config: OracleConfig,
  signal: AbortSignal,
  cleanup: Cleanup,
): Promise<OracleContext> {
  const { publicClient, walletClient, allowPrivateHosts, engine = createEngine() } = config
  const options = parseInput(optionsSchema, config, 'configuration')
  const deployment = deploymentOf(publicClient, config)
  const contracts = contractsOf(publicClient, config)
  const { chainId } = deployment
  const follow = resolveFollowOptions(deployment, options)
  const oracle = parseInput(addressSchema, accountOf(walletClient).address, 'wallet address')
  const { runtime, sender } = await openSender(config, chainId, oracleTables, cleanup)
  const { logger, db } = runtime

  function report(review: Review): void {
    const { verdict, voted } = review
    if (voted && verdict !== voted && verdict !== 'inconclusive')
      logger.error(review, 'A re-run disagrees with the vote on chain')
    else if (verdict === 'inconclusive') logger.warn(review, 'A fulfillment could not be judged')
    else logger.info(review, 'A fulfillment was reviewed')

    try {
      config.onReview?.(review)
    } catch (error) {
      logger.warn({ error: describeError(error) }, 'onReview failed')
    }
  }

  return {
    ...options,
    follow,
    readHead: createHeadReader(publicClient, follow),
    publicClient,
    deployment,
    contracts,
    oracle,
    runtime,
    sender,
    reviews: new ReviewStore(db, { chainId, oracle }, options.leaseSeconds),
    engine: limitSandboxes(engine, options.concurrency),
    follows: options.mode !== 'past' && options.mode !== 'pastUnarbitrated',
    allowPrivateHosts,
    signal,
    report,
  }
}
