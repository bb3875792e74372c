import type { Client, Hash } from 'viem'
import { readContract } from 'viem/actions'
import { getTerms } from '../actions/operator/getTerms.js'
import { deploymentOf } from '../chain/context.js'
import { RecourseError } from '../errors/base.js'
import { marketplaceOperatorAbi } from '../generated/abis.js'
import type { PaymentParameters } from '../signing/submit.js'
import type { Dispute } from './dispute.js'
import { computePaymentInfoHash, computeRequestKey } from './hash.js'
import { readAmountsWithoutTerms, readSnapshots } from './read-many.js'
import type { PaymentAmounts, PaymentSnapshot } from './snapshot.js'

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
): Promise<PaymentAmounts> {
  const { paymentInfo } = parameters
  const payment = { paymentInfo, paymentHash: hashOf(client, parameters) }
  return readAmountsWithoutTerms(client, deploymentOf(client, parameters), payment)
}

export function readDispute(client: Client, parameters: RequestParameters): Promise<Dispute> {
  return readContract(client, {
    address: parameters.paymentInfo.operator,
    abi: marketplaceOperatorAbi,
    functionName: 'getDispute',
    args: [keyOf(client, parameters)],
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
  const terms = await getTerms(client, { operatorAddress: paymentInfo.operator, deployment })
  const paymentHash = hashOf(client, { paymentInfo, deployment })
  const [snapshot] = await readSnapshots(client, deploymentOf(client, { deployment }), [
    { paymentHash, paymentInfo, terms },
  ])
  if (!snapshot) throw new RecourseError(`The RPC gave no state for payment ${paymentHash}.`)
  return snapshot
}
