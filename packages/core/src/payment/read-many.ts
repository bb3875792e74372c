import {
  type Address,
  type Client,
  concat,
  decodeFunctionResult,
  encodeFunctionData,
  getAbiItem,
  type Hex,
  multicall3Abi,
  toFunctionSelector,
} from 'viem'
import { call } from 'viem/actions'
import { type Deployment, MULTICALL3 } from '../chain/deployment.js'
import { missingMulticall } from '../chain/multicall.js'
import { retryWhileLagging } from '../chain/rpc/lag.js'
import { authCaptureEscrowAbi, tabOperatorAbi } from '../generated/abis.js'
import type { PaymentInfo } from './info.js'
import type { PaymentAmounts, PaymentSnapshot } from './snapshot.js'

export type KnownPayment = Pick<PaymentSnapshot, 'paymentHash' | 'paymentInfo' | 'terms'>

type MulticallRead = { target: Address; allowFailure: boolean; callData: Hex }

const paymentState = getAbiItem({ abi: authCaptureEscrowAbi, name: 'paymentState' })
const getDispute = getAbiItem({ abi: tabOperatorAbi, name: 'getDispute' })
const closings = getAbiItem({ abi: tabOperatorAbi, name: 'closings' })
const selectors = {
  paymentState: toFunctionSelector(paymentState),
  getDispute: toFunctionSelector(getDispute),
  closings: toFunctionSelector(closings),
}

/** Only a tab operator has `closings`. */
const read = (target: Address, name: keyof typeof selectors, paymentHash: Hex): MulticallRead => ({
  target,
  allowFailure: name === 'closings',
  callData: concat([selectors[name], paymentHash]),
})

/** Reads many payments in one call, and so as of one block. */
export async function readSnapshots(
  client: Client,
  { escrow }: Deployment,
  payments: readonly KnownPayment[],
  blockNumber?: bigint,
): Promise<PaymentSnapshot[]> {
  if (payments.length === 0) return []

  const reads = payments.flatMap(({ paymentHash, paymentInfo: { operator }, terms }) => [
    read(escrow, 'paymentState', paymentHash),
    read(operator, 'getDispute', paymentHash),
    ...(terms.kind === 'tab' ? [read(operator, 'closings', paymentHash)] : []),
  ])
  const next = await aggregate(client, reads, blockNumber)

  return payments.map(({ paymentHash, paymentInfo, terms }) => {
    const state = next()
    const dispute = decodeFunctionResult({ abi: [getDispute], data: next() })
    const decoded = decodeAmounts(paymentInfo, state, terms.kind === 'tab' ? next() : '0x')
    return { paymentHash, paymentInfo, terms, dispute, ...decoded }
  })
}

/** For a payment whose operator's kind is not known. */
export async function readAmountsWithoutTerms(
  client: Client,
  { escrow }: Deployment,
  { paymentHash, paymentInfo }: Omit<KnownPayment, 'terms'>,
): Promise<PaymentAmounts> {
  const next = await aggregate(client, [
    read(escrow, 'paymentState', paymentHash),
    read(paymentInfo.operator, 'closings', paymentHash),
  ])
  return decodeAmounts(paymentInfo, next(), next()).amounts
}

/** Returns a function that gives each result in turn. That of a read that failed is empty. */
async function aggregate(
  client: Client,
  reads: MulticallRead[],
  blockNumber?: bigint,
): Promise<() => Hex> {
  const aggregate3 = { abi: multicall3Abi, functionName: 'aggregate3' } as const
  const { data } = await retryWhileLagging(() =>
    call(client, {
      to: MULTICALL3,
      data: encodeFunctionData({ ...aggregate3, args: [reads] }),
      blockNumber,
    }),
  )
  if (!data) throw missingMulticall()
  const results = decodeFunctionResult({ ...aggregate3, data }).values()
  return () => {
    const { value } = results.next()
    return value?.success ? value.returnData : '0x'
  }
}

function decodeAmounts(
  { maxAmount }: PaymentInfo,
  stateData: Hex,
  closingData: Hex,
): Pick<PaymentSnapshot, 'amounts' | 'closing'> {
  const state = decodeFunctionResult({ abi: [paymentState], data: stateData })
  const { hasCollectedPayment: funded, capturableAmount: held, refundableAmount: released } = state
  const amounts = { funded, held, released, refunded: funded ? maxAmount - held - released : 0n }
  if (closingData === '0x') return { amounts }

  const [claim, closedAt] = decodeFunctionResult({ abi: [closings], data: closingData })
  const unclaimed = claim > 0n && held > 0n ? maxAmount - claim : 0n
  return {
    amounts: { ...amounts, held: held - unclaimed, unclaimed },
    closing: claim > 0n ? { claim, closedAt } : undefined,
  }
}
