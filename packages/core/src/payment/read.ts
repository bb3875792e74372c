import type { Client, ContractFunctionReturnType, Hash } from 'viem'
import { getBlockNumber, readContract } from 'viem/actions'
import { getTerms } from '../actions/operator/getTerms.js'
import { deploymentOf } from '../chain/context.js'
import { authCaptureEscrowAbi, marketplaceOperatorAbi } from '../generated/abis.js'
import type { PaymentParameters } from '../signing/perform.js'
import type { Dispute } from './dispute.js'
import { computePaymentInfoHash, computeRequestKey } from './hash.js'
import type { PaymentInfo } from './info.js'
import type { PaymentAmounts, PaymentSnapshot } from './snapshot.js'

type EscrowState = ContractFunctionReturnType<typeof authCaptureEscrowAbi, 'view', 'paymentState'>

export type RequestParameters = PaymentParameters & {
  /** 0, the default, is the payment itself; n is the recorder's release n. */
  nonce?: bigint | undefined
}

export type RevisionParameter = {
  /** The revision of the request that you judged. The answer fails if it has changed since. Default: the current one. */
  revision?: bigint | undefined
}

export function hashOf(client: Client, parameters: PaymentParameters): Hash {
  return computePaymentInfoHash(parameters.paymentInfo, deploymentOf(client, parameters))
}

export function keyOf(client: Client, parameters: RequestParameters): Hash {
  return computeRequestKey(hashOf(client, parameters), parameters.nonce ?? 0n)
}

export async function readAmounts(
  client: Client,
  parameters: PaymentParameters,
  blockNumber?: bigint,
): Promise<PaymentAmounts> {
  const state = await readContract(client, {
    address: deploymentOf(client, parameters).escrow,
    abi: authCaptureEscrowAbi,
    functionName: 'paymentState',
    args: [hashOf(client, parameters)],
    blockNumber,
  })
  return toAmounts(parameters.paymentInfo, state)
}

export function toAmounts({ maxAmount }: PaymentInfo, state: EscrowState): PaymentAmounts {
  const { hasCollectedPayment: funded, capturableAmount: held, refundableAmount: released } = state
  return {
    funded,
    held,
    released,
    refunded: funded ? maxAmount - held - released : 0n,
  }
}

export function readDispute(
  client: Client,
  parameters: RequestParameters,
  blockNumber?: bigint,
): Promise<Dispute> {
  return readContract(client, {
    address: parameters.paymentInfo.operator,
    abi: marketplaceOperatorAbi,
    functionName: 'getDispute',
    args: [keyOf(client, parameters)],
    blockNumber,
  })
}

export async function readRevision(
  client: Client,
  parameters: RequestParameters & RevisionParameter,
): Promise<bigint> {
  return parameters.revision ?? BigInt((await readDispute(client, parameters)).revision)
}

export async function readSnapshot(
  client: Client,
  { paymentInfo, deployment }: PaymentParameters,
): Promise<PaymentSnapshot> {
  const payment = { paymentInfo, deployment }
  const [terms, blockNumber] = await Promise.all([
    getTerms(client, { operatorAddress: paymentInfo.operator, deployment }),
    getBlockNumber(client, { cacheTime: 0 }),
  ])
  const [amounts, dispute] = await Promise.all([
    readAmounts(client, payment, blockNumber),
    readDispute(client, payment, blockNumber),
  ])
  return { paymentHash: hashOf(client, payment), paymentInfo, terms, amounts, dispute }
}
