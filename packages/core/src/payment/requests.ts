import { type Address, type Client, decodeEventLog, encodeEventTopics, type Hash } from 'viem'
import { readContract } from 'viem/actions'
import { type DeploymentParameter, deploymentOf } from '../chain/context.js'
import type { Deployment } from '../chain/deployment.js'
import type { LogFilter, MinedLog } from '../chain/logs.js'
import { type Page, type PageParameters, pageLogs } from '../chain/paging.js'
import { marketplaceOperatorAbi as abi } from '../generated/abis.js'
import { type Dispute, type RefundRequest, type RequestStatus, statusOf } from './dispute.js'
import { findPayment, type Parties } from './lookup.js'

export type ListRequestsParameters = DeploymentParameter &
  PageParameters & { operatorAddress: Address; status?: RequestStatus | undefined }

export function toRequest(
  identity: Pick<RefundRequest, 'key' | 'paymentHash' | 'paymentInfo' | 'nonce'>,
  dispute: Dispute,
): RefundRequest {
  return {
    ...identity,
    amount: dispute.requested,
    status: statusOf(dispute),
    revision: BigInt(dispute.revision),
  }
}

export function requestedFilter(
  address: Address,
  { key, payer, receiver }: Parties & { key?: Hash },
): LogFilter {
  const args = { key: key ?? null, payer: payer ?? null, receiver: receiver ?? null }
  return { address, topics: encodeEventTopics({ abi, eventName: 'RefundRequested', args }) }
}

export function readDisputeByKey(client: Client, address: Address, key: Hash): Promise<Dispute> {
  return readContract(client, { address, abi, functionName: 'getDispute', args: [key] })
}

/** The request that a `RefundRequested` log is about, as it stands now. */
export async function requestOfLog(
  client: Client,
  deployment: Deployment,
  log: MinedLog,
): Promise<RefundRequest> {
  const { key, paymentHash, nonce } = decodeEventLog({
    abi,
    eventName: 'RefundRequested',
    ...log,
  }).args
  const [{ paymentInfo }, dispute] = await Promise.all([
    findPayment(client, deployment, paymentHash),
    readDisputeByKey(client, log.address, key),
  ])
  return toRequest({ key, paymentHash, paymentInfo, nonce }, dispute)
}

/** Lists each request once, at the place where it was first made. */
export function listRequests(
  client: Client,
  parameters: ListRequestsParameters,
  parties: Parties,
): Promise<Page<RefundRequest>> {
  const { operatorAddress, status } = parameters
  const deployment = deploymentOf(client, parameters)

  return pageLogs(client, parameters, requestedFilter(operatorAddress, parties), async (log) => {
    const { key, reopened } = decodeEventLog({ abi, eventName: 'RefundRequested', ...log }).args
    if (reopened) return undefined
    // The status is one call, and the payment may take a search.
    if (
      status !== undefined &&
      (await readDisputeByKey(client, operatorAddress, key)).status !== status
    )
      return undefined
    return requestOfLog(client, deployment, log)
  })
}
