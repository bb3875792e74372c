import {
  type Address,
  type Client,
  decodeEventLog,
  encodeEventTopics,
  getAbiItem,
  type Hash,
  toEventSelector,
} from 'viem'
import { getBlockNumber } from 'viem/actions'
import type { Deployment } from '../chain/deployment.js'
import { fetchKnownLogs } from '../chain/known-logs.js'
import { type LogFilter, type MinedLog, scanLogs } from '../chain/logs.js'
import { NotFoundError } from '../errors/base.js'
import { authCaptureEscrowAbi, marketplaceOperatorAbi } from '../generated/abis.js'
import type { PaymentInfo } from './info.js'

/** A payment, and the transaction that funded it. */
export type FundedPayment = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  blockNumber: bigint
  transactionHash: Hash
}

export type Parties = { payer?: Address | undefined; receiver?: Address | undefined }

const fundingTopics = (['PaymentAuthorized', 'PaymentCharged'] as const).map((name) =>
  toEventSelector(getAbiItem({ abi: authCaptureEscrowAbi, name })),
)

/** Finds the escrow's event for a payment: in `blockNumber` if that is known, else from the newest block back. */
export async function findPayment(
  client: Client,
  deployment: Deployment,
  paymentHash: Hash,
  blockNumber?: bigint,
): Promise<FundedPayment> {
  const filter = { address: deployment.escrow, topics: [fundingTopics, paymentHash] }
  const log =
    blockNumber === undefined
      ? await findNewestLog(client, deployment, filter)
      : (await fetchKnownLogs(client, filter, blockNumber))[0]

  const event = log && decodeEventLog({ abi: authCaptureEscrowAbi, ...log })
  if (!log || !event || !('paymentInfo' in event.args)) {
    throw new NotFoundError(`The RPC has no event for payment ${paymentHash}.`, {
      details: 'It may lag behind the chain, or have dropped old logs.',
    })
  }
  const { paymentInfo, paymentInfoHash } = event.args
  return {
    paymentHash: paymentInfoHash,
    paymentInfo,
    blockNumber: log.blockNumber,
    transactionHash: log.transactionHash,
  }
}

export async function findNewestLog(
  client: Client,
  { startBlock }: Deployment,
  filter: LogFilter,
): Promise<MinedLog | undefined> {
  const range = { fromBlock: startBlock, toBlock: await getBlockNumber(client, { cacheTime: 0 }) }
  for await (const { logs } of scanLogs(client, filter, range, 'newestFirst')) {
    if (logs[0]) return logs[0]
  }
  return undefined
}

export function openedFilter(address: Address, { payer, receiver }: Parties): LogFilter {
  const args = { payer: payer ?? null, receiver: receiver ?? null }
  return {
    address,
    topics: encodeEventTopics({ abi: marketplaceOperatorAbi, eventName: 'PaymentOpened', args }),
  }
}

export function paymentOfOpenedLog(
  client: Client,
  deployment: Deployment,
  log: MinedLog,
): Promise<FundedPayment> {
  const { args } = decodeEventLog({
    abi: marketplaceOperatorAbi,
    eventName: 'PaymentOpened',
    ...log,
  })
  return findPayment(client, deployment, args.paymentHash, log.blockNumber)
}
