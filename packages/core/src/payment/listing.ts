import { type Address, type Client, isAddressEqual } from 'viem'
import { readContract } from 'viem/actions'
import { getTerms } from '../actions/operator/getTerms.js'
import { type DeploymentParameter, deploymentOf } from '../chain/context.js'
import { type Page, type PageParameters, pageLogs, parsePage } from '../chain/paging.js'
import { paymentIndexRecorderAbi } from '../generated/abis.js'
import { type FundedPayment, findPayment, openedFilter, paymentOfOpenedLog } from './lookup.js'

export type ListPaymentsParameters = DeploymentParameter &
  PageParameters & { operatorAddress: Address }

type Party = { role: 'payer' | 'receiver'; address: Address }

/** Lists a party's payments from the recorder where the operator has it, and from logs otherwise. */
export async function listPayments(
  client: Client,
  parameters: ListPaymentsParameters,
  party: Party,
): Promise<Page<FundedPayment>> {
  const deployment = deploymentOf(client, parameters)
  const { recorder } = await getTerms(client, parameters)
  if (isAddressEqual(recorder, deployment.paymentIndexRecorder))
    return listRecorded(client, parameters, party)

  const filter = openedFilter(parameters.operatorAddress, { [party.role]: party.address })
  return pageLogs(client, parameters, filter, (log) => paymentOfOpenedLog(client, deployment, log))
}

/** Here a cursor's index is a position in the recorder's list, which only grows at its end. */
async function listRecorded(
  client: Client,
  parameters: ListPaymentsParameters,
  party: Party,
): Promise<Page<FundedPayment>> {
  const deployment = deploymentOf(client, parameters)
  const { limit, cursor } = parsePage(parameters)
  const read = (offset: number, count: number) =>
    readContract(client, {
      address: deployment.paymentIndexRecorder,
      abi: paymentIndexRecorderAbi,
      functionName: party.role === 'payer' ? 'getPayerPayments' : 'getReceiverPayments',
      args: [parameters.operatorAddress, party.address, BigInt(offset), BigInt(count)],
    })

  const end = cursor?.index ?? Number((await read(0, 0))[1])
  const start = Math.max(0, end - limit)
  const [listings] = await read(start, end - start)

  const items: FundedPayment[] = []
  for (const { paymentHash, blockNumber } of listings.toReversed()) {
    if (blockNumber < (parameters.fromBlock ?? 0n)) return { items }
    items.push(await findPayment(client, deployment, paymentHash, blockNumber))
  }
  return start === 0 ? { items } : { items, cursor: `0:${start}` }
}
