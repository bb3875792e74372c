import {
  closeTab,
  expire,
  marketplaceOperatorAbi,
  type PaymentInfo,
  refundInEscrow,
  releaseMany,
  resolveRequest,
  retryPayout,
  returnDeposit,
} from '@recourse/core'
import { simulateCall } from '@recourse/core/internal/chain'
import { BATCH_HEADROOM } from '@recourse/core/internal/payment'
import { decodeFunctionResult, encodeFunctionData, getAbiItem, type Hash } from 'viem'
import type { Merchant } from '../merchant.js'
import type { Action } from './decide.js'

export type Task = { id: Hash; paymentInfo: PaymentInfo; action: Action }

/** Each task's error, if it failed. */
export type Failures = Map<Task, unknown>

export const RELEASES_PER_TRANSACTION = 50
const GAS_PER_RELEASE = 250_000n

const abi = [getAbiItem({ abi: marketplaceOperatorAbi, name: 'releaseMany' })] as const
const calls = { resolve: resolveRequest, retryPayout, expire, returnDeposit }

/** Marks the transactions that act on a held payment, so that a second is not queued behind one that is stuck. */
export const endingTag = (paymentHash: Hash): string => `end ${paymentHash}`

/** Carries out at most one transaction's worth of tasks: the releases together, and the others beside them. */
export async function act(merchant: Merchant, tasks: Task[]): Promise<Failures> {
  const { sender, deployment } = merchant
  const failures: Failures = new Map()
  const releases = tasks.filter(({ action }) => action.do === 'release')

  await Promise.all([
    releaseTogether(merchant, releases, failures).catch((error: unknown) => {
      for (const task of releases) failures.set(task, error)
    }),
    ...tasks.map(async (task) => {
      const { id, action, paymentInfo } = task
      const client = sender.clientFor([endingTag(id)])
      const payment = { paymentInfo, deployment }
      try {
        if (action.do === 'giveBack')
          await refundInEscrow(client, { ...payment, amount: action.amount })
        else if (action.do === 'closeTab') await closeTab(client, { ...payment, ...action })
        else if (action.do !== 'release') await calls[action.do](client, payment)
      } catch (error) {
        failures.set(task, error)
      }
    }),
  ])
  return failures
}

/** A batch pays for the items that it skips, so those that a simulation shows to fail are left out. */
async function releaseTogether(
  { publicClient, sender, deployment, terms, key }: Merchant,
  tasks: Task[],
  failures: Failures,
): Promise<void> {
  if (tasks.length === 0) return

  const data = encodeFunctionData({ abi, args: [tasks.map(({ paymentInfo }) => paymentInfo)] })
  const gas = GAS_PER_RELEASE * BigInt(tasks.length) + BATCH_HEADROOM
  const call = { to: terms.operatorAddress, data }
  const outcome = await simulateCall(publicClient, key, call, gas, 'pending')
  const works = 'returned' in outcome && decodeFunctionResult({ abi, data: outcome.returned })

  // A batch that fails as a whole ran out of this gas, and is left to a proper estimate.
  const ready = tasks.filter((_, index) => !works || works[index])
  for (const task of tasks.filter((task) => !ready.includes(task)))
    failures.set(task, 'The token or a release condition refuses it.')

  const paymentInfos = ready.map(({ paymentInfo }) => paymentInfo)
  const client = sender.clientFor(ready.map(({ id }) => endingTag(id)))
  const results = await releaseMany(client, { paymentInfos, deployment })
  for (const [index, task] of ready.entries()) {
    const result = results[index]
    if (result && !result.ok) failures.set(task, result.error)
  }
}
