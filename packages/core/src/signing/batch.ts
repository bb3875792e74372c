import {
  type Address,
  type Client,
  encodeFunctionData,
  getAddress,
  type Hash,
  type Hex,
  isAddressEqual,
  parseEventLogs,
} from 'viem'
import { type DeploymentParameter, deploymentOf } from '../chain/context.js'
import { GasCapError } from '../chain/gas-cap.js'
import { describeError, InvalidInputError, toError } from '../errors/base.js'
import { ContractError } from '../errors/contract.js'
import { marketplaceOperatorAbi as abi } from '../generated/abis.js'
import { computePaymentInfoHash } from '../payment/hash.js'
import type { PaymentInfo } from '../payment/info.js'
import { blockedPayouts, type RelayParameter, submit } from './submit.js'

/** One for each item, in the items' order. */
export type BatchResult = { ok: true; transactionHash: Hash } | { ok: false; error: Error }

const MAX_ITEMS = 1000
/** Fifty ordinary items stay well under the gas that a transaction may use. Dearer ones are split further. */
const ITEMS_PER_TRANSACTION = 50

type BatchPlan<Item, Prepared> = {
  items: readonly Item[]
  paymentOf(item: Item): PaymentInfo
  /** An item that throws here is reported and left out. */
  prepare(item: Item): Promise<Prepared> | Prepared
  encode(prepared: Prepared[]): Hex
}

type BatchEntry<Item> = { index: number; item: Item; paymentInfo: PaymentInfo }
type ReadyEntry<Item, Prepared> = BatchEntry<Item> & { prepared: Prepared }

export function encodeCallMany(calls: Hex[]): Hex {
  return encodeFunctionData({ abi, functionName: 'callMany', args: [calls] })
}

/** Sends items in as few transactions as fit. It throws for no item, so no result is ever lost. */
export async function submitBatch<Item, Prepared>(
  client: Client,
  parameters: DeploymentParameter & RelayParameter,
  plan: BatchPlan<Item, Prepared>,
): Promise<BatchResult[]> {
  if (plan.items.length > MAX_ITEMS) {
    throw new InvalidInputError(
      `A batch has at most ${MAX_ITEMS} items, and this one has ${plan.items.length}.`,
    )
  }
  const deployment = deploymentOf(client, parameters)
  const results: BatchResult[] = []

  async function send(operator: Address, ready: ReadyEntry<Item, Prepared>[]): Promise<void> {
    try {
      const data = plan.encode(ready.map(({ prepared }) => prepared))
      const receipt = await submit(client, { to: operator, data }, parameters.relay)
      const logs = receipt.logs.filter((log) => isAddressEqual(log.address, operator))
      const skipped = parseEventLogs({ abi, eventName: 'ItemSkipped', logs })
      const blocked = blockedPayouts(receipt, operator)

      for (const [position, { index, paymentInfo }] of ready.entries()) {
        const hash = computePaymentInfoHash(paymentInfo, deployment)
        const reason = skipped.find(({ args }) => args.index === BigInt(position))?.args.reason
        const error = reason
          ? new ContractError(reason)
          : blocked.find(({ paymentHash }) => paymentHash === hash)
        results[index] = error
          ? failure(error)
          : { ok: true, transactionHash: receipt.transactionHash }
      }
    } catch (error) {
      if (ready.length > 1 && isTooMuchGas(error)) {
        const half = Math.ceil(ready.length / 2)
        await send(operator, ready.slice(0, half))
        await send(operator, ready.slice(half))
      } else for (const { index } of ready) results[index] = failure(error)
    }
  }

  for (const [operator, entries] of chunks(plan)) {
    const ready: ReadyEntry<Item, Prepared>[] = []
    for (const entry of entries) {
      try {
        ready.push({ ...entry, prepared: await plan.prepare(entry.item) })
      } catch (error) {
        results[entry.index] = failure(error)
      }
    }
    if (ready.length > 0) await send(operator, ready)
  }
  return results
}

function* chunks<Item>({
  items,
  paymentOf,
}: Pick<BatchPlan<Item, never>, 'items' | 'paymentOf'>): Generator<[Address, BatchEntry<Item>[]]> {
  const entries = items.map((item, index) => ({ index, item, paymentInfo: paymentOf(item) }))
  for (const operator of new Set(
    entries.map(({ paymentInfo }) => getAddress(paymentInfo.operator)),
  )) {
    const own = entries.filter(({ paymentInfo }) => isAddressEqual(paymentInfo.operator, operator))
    while (own.length > 0) yield [operator, own.splice(0, ITEMS_PER_TRANSACTION)]
  }
}

/** An operator skips an item that fails, so a whole batch reverts only for lack of gas. Nothing has then happened. */
function isTooMuchGas(error: unknown): boolean {
  if (error instanceof GasCapError || error instanceof ContractError) return true
  return /out ?of ?gas/i.test(describeError(error))
}

function failure(error: unknown): BatchResult {
  return { ok: false, error: toError(error) }
}
