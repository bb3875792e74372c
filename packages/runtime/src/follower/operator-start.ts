import { type Deployment, operatorFactoryAbi } from '@recourse/core'
import { hasCode, scanLogs } from '@recourse/core/internal/chain'
import { type Address, type Client, encodeEventTopics } from 'viem'
import type { Db } from '../database/database.js'
import { hashAt } from './head.js'
import { FULL_PASS_MS } from './pace.js'
import type { BlockRange } from './read-events.js'
import { findCursor, saveCheckpoint } from './writer.js'

/** A search that is not over has got back to `block`, and goes on from there when it is asked again. */
export type Start = { block: number; isFound: boolean }

export type StartSearch = {
  /**
   * The block in which the oldest of these operators was deployed. Only `unread` is searched: for an older operator it is
   * the deployment's `startBlock`. Nothing, if the node shows none of them yet.
   */
  find(operators: Address[], unread: BlockRange, signal: AbortSignal): Promise<Start | undefined>
  /** For when the chain has been reset. */
  forget(): void
}

const NOT_DEPLOYED = Number.POSITIVE_INFINITY

/** No payment is older than its operator. What is found is stored, since finding it can take many calls. */
export function createStartSearch(db: Db, client: Client, deployment: Deployment): StartSearch {
  const { chainId, operatorFactory } = deployment
  const starts = new Map<Address, Start>()

  const hasCodeAt = (address: Address, block: number): Promise<boolean | undefined> =>
    hasCode(client, address, BigInt(block)).catch(() => undefined)

  /** The oldest block whose state shows the operator. That is where it was deployed only if the node has the state before. */
  async function bisect(operator: Address, { from, to }: BlockRange): Promise<Start> {
    let [before, block] = [from - 1, to]
    let wasAbsent = true
    while (block - before > 1) {
      const middle = Math.floor((before + block) / 2)
      const isThere = await hasCodeAt(operator, middle)
      if (isThere) block = middle
      else [before, wasAbsent] = [middle, isThere === false]
    }
    // Some nodes call forgotten state empty. The factory is older than its operators, so it tells the two apart.
    const isKept = before < from || (await hasCodeAt(operatorFactory, before)) === true
    return { block, isFound: wasAbsent && isKept }
  }

  /** Every node keeps old logs. The search is newest first, so it reads no block that the follower will not. */
  async function searchLogs(
    operator: Address,
    { from, to }: BlockRange,
    signal: AbortSignal,
  ): Promise<Start> {
    const event = { abi: operatorFactoryAbi, eventName: 'OperatorDeployed' } as const
    const topics = encodeEventTopics({ ...event, args: { operator } })
    const range = { fromBlock: BigInt(from), toBlock: BigInt(to) }
    const startedAt = Date.now()

    const filter = { address: operatorFactory, topics }
    for await (const { logs, reached } of scanLogs(client, filter, range, 'newestFirst')) {
      signal.throwIfAborted()
      if (logs[0]) return { block: Number(logs[0].blockNumber), isFound: true }
      if (Date.now() - startedAt > FULL_PASS_MS) return { block: Number(reached), isFound: false }
    }
    return { block: from, isFound: true }
  }

  async function search(
    operator: Address,
    unread: BlockRange,
    signal: AbortSignal,
  ): Promise<Start> {
    const name = `deployment ${chainId} ${operator}`
    const [stored] = (await findCursor(db, name))?.checkpoints ?? []
    if (stored && (await hashAt(client, stored.number)) === stored.hash)
      return { block: stored.number, isFound: true }
    if (!(await hasCode(client, operator))) return { block: NOT_DEPLOYED, isFound: true }

    // Each time, since a node that lagged may have hidden a new operator from both searches.
    let start = await bisect(operator, unread)
    if (!start.isFound) {
      const to = Math.min(start.block, starts.get(operator)?.block ?? start.block)
      start = await searchLogs(operator, { ...unread, to }, signal)
    }
    if (start.block <= unread.from) return { block: Number(deployment.startBlock), isFound: true }

    const hash = start.isFound && (await hashAt(client, start.block))
    if (hash) await saveCheckpoint(db, name, { number: start.block, hash })
    return start
  }

  return {
    async find(operators, unread, signal) {
      let block = NOT_DEPLOYED
      for (const operator of operators) {
        const known = starts.get(operator)
        const start = known?.isFound ? known : await search(operator, unread, signal)
        starts.set(operator, start)
        if (!start.isFound) return start
        block = Math.min(block, start.block)
      }
      // One that is deployed later is younger than any that is there now.
      if (block !== NOT_DEPLOYED) return { block, isFound: true }
      starts.clear()
      return undefined
    },
    forget: () => starts.clear(),
  }
}
