import {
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
import { authCaptureEscrowAbi, marketplaceOperatorAbi } from '../generated/abis.js'
import { toAmounts } from './read.js'
import type { PaymentSnapshot } from './snapshot.js'

export type KnownPayment = Pick<PaymentSnapshot, 'paymentHash' | 'paymentInfo' | 'terms'>

const paymentState = getAbiItem({ abi: authCaptureEscrowAbi, name: 'paymentState' })
const getDispute = getAbiItem({ abi: marketplaceOperatorAbi, name: 'getDispute' })
const selectors = {
  paymentState: toFunctionSelector(paymentState),
  getDispute: toFunctionSelector(getDispute),
}

/** Reads many payments in one call, and so as of one block. */
export async function readSnapshots(
  client: Client,
  { escrow }: Deployment,
  payments: readonly KnownPayment[],
  blockNumber?: bigint,
): Promise<PaymentSnapshot[]> {
  if (payments.length === 0) return []

  const calls = payments.flatMap(({ paymentHash, paymentInfo }) => [
    {
      target: escrow,
      allowFailure: false,
      callData: concat([selectors.paymentState, paymentHash]),
    },
    {
      target: paymentInfo.operator,
      allowFailure: false,
      callData: concat([selectors.getDispute, paymentHash]),
    },
  ])
  const aggregate = { abi: multicall3Abi, functionName: 'aggregate3' } as const
  const { data = '0x' } = await call(client, {
    to: MULTICALL3,
    data: encodeFunctionData({ ...aggregate, args: [calls] }),
    blockNumber,
  })
  const results = decodeFunctionResult({ ...aggregate, data })
  const resultAt = (index: number): Hex => results[index]?.returnData ?? '0x'

  return payments.map(({ paymentHash, paymentInfo, terms }, index) => ({
    paymentHash,
    paymentInfo,
    terms,
    amounts: toAmounts(
      paymentInfo,
      decodeFunctionResult({ abi: [paymentState], data: resultAt(2 * index) }),
    ),
    dispute: decodeFunctionResult({ abi: [getDispute], data: resultAt(2 * index + 1) }),
  }))
}
