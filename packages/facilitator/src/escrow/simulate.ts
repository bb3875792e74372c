import { type Call, ContractError, marketplaceOperatorAbi } from '@recourse/core'
import { accountOf, simulateCall } from '@recourse/core/internal/chain'
import { encodeAuthorize } from '@recourse/core/internal/payment'
import { PaymentRejection } from '@recourse/core/internal/x402'
import {
  decodeFunctionResult,
  encodeFunctionData,
  erc20Abi,
  getAbiItem,
  type Hex,
  size,
} from 'viem'
import { readContract } from 'viem/actions'
import { gasForBatch, isBurnProof } from '../batch-gas.js'
import { type FacilitatorContext, MAX_GAS } from '../context.js'
import type { AdmittedPayment } from './admit.js'

/** Payments that a simulation has shown to work together, in one transaction with this much gas. */
export type BatchPlan = { items: AdmittedPayment[]; call: Call; gas: bigint }

/** Nodes refuse a transaction of over 128 KiB, and a signature can take 4. */
const MAX_CALL_BYTES = 100_000

const abi = [getAbiItem({ abi: marketplaceOperatorAbi, name: 'authorizeMany' })] as const

/** The chain has the last word, so this agrees with it for every kind of wallet. */
export async function simulateOne(
  context: FacilitatorContext,
  item: AdmittedPayment,
): Promise<BatchPlan | PaymentRejection> {
  const plan = planOf(item, [])
  const outcome = await run(context, plan)
  return 'returned' in outcome ? plan : diagnose(context, item, outcome.reverted)
}

/** Sorts one operator's payments into plans that work, and rejections. With `burnProof`, no plan can fail as a whole. */
export async function simulateMany(
  context: FacilitatorContext,
  items: AdmittedPayment[],
  reject: (item: AdmittedPayment, rejection: PaymentRejection) => void,
  burnProof: boolean,
): Promise<BatchPlan[]> {
  const [first, ...others] = items
  if (!first) return []
  if (others.length === 0) {
    const outcome = await simulateOne(context, first)
    if (!(outcome instanceof PaymentRejection)) return [outcome]
    reject(first, outcome)
    return []
  }

  const each = async (groups: AdmittedPayment[][]) =>
    (
      await Promise.all(groups.map((group) => simulateMany(context, group, reject, burnProof)))
    ).flat()
  const plan = planOf(first, others)
  const half = items.length >> 1
  const halves = [items.slice(0, half), items.slice(half)]
  const { data } = plan.call
  if (size(data) > MAX_CALL_BYTES || (burnProof && !isBurnProof(data, items.length)))
    return each(halves)

  const outcome = await run(context, plan)
  // A batch fails as a whole only when its items use more gas than it was given.
  if ('reverted' in outcome) return each(halves)
  const works = decodeFunctionResult({ abi, data: outcome.returned })
  if (works.every(Boolean)) return [plan]

  await Promise.all(
    items
      .filter((_, index) => !works[index])
      .map(async (item) => {
        const alone = await simulateOne(context, item)
        const crowdedOut = new PaymentRejection(
          'insufficient_balance',
          "The payer's balance does not cover this payment and their others.",
        )
        reject(item, alone instanceof PaymentRejection ? alone : crowdedOut)
      }),
  )
  return each([items.filter((_, index) => works[index])])
}

function planOf(first: AdmittedPayment, others: AdmittedPayment[]): BatchPlan {
  const to = first.paymentInfo.operator
  const items = [first, ...others]
  if (others.length === 0)
    return { items, call: { to, data: encodeAuthorize(first) }, gas: MAX_GAS }

  const args = items.map(({ paymentInfo, tokenCollector, collectorData }) => ({
    info: paymentInfo,
    tokenCollector,
    collectorData,
  }))
  const data = encodeFunctionData({ abi, args: [args] })
  return { items, call: { to, data }, gas: gasForBatch(data, items.length) }
}

function run(
  { publicClient, sender }: FacilitatorContext,
  { call, gas }: BatchPlan,
): ReturnType<typeof simulateCall> {
  return simulateCall(publicClient, accountOf(sender.client).address, call, gas, 'pending')
}

async function diagnose(
  { publicClient, runtime }: FacilitatorContext,
  { paymentInfo, skipped }: AdmittedPayment,
  data: Hex,
): Promise<PaymentRejection> {
  if (data === '0x')
    return new PaymentRejection(
      'simulation_failed',
      `The payment fails without a reason, or needs over ${MAX_GAS} gas.`,
    )

  const { shortMessage, revert } = new ContractError(data)
  if (revert.errorName === 'PaymentAlreadyCollected')
    return new PaymentRejection('payment_already_collected', shortMessage)
  const isBadSignature =
    revert.errorName === 'InvalidSigner' ||
    (revert.errorName === 'Error' && /signature|ECRecover/i.test(revert.args[0]))
  if (isBadSignature && skipped) {
    runtime.logger.warn({ cause: skipped }, "A payer's wallet was not deployed")
    return new PaymentRejection('erc6492_factory_not_allowed', skipped)
  }
  if (isBadSignature) {
    return new PaymentRejection(
      'signature',
      `The signature is not that of the payer, ${paymentInfo.payer}.`,
    )
  }

  const { token, payer, maxAmount } = paymentInfo
  const balance = await readContract(publicClient, {
    address: token,
    abi: erc20Abi,
    functionName: 'balanceOf',
    args: [payer],
  })
  if (balance < maxAmount)
    return new PaymentRejection(
      'insufficient_balance',
      `The payer's balance is ${balance} units, and the price is ${maxAmount}.`,
    )
  return new PaymentRejection('simulation_failed', shortMessage)
}
