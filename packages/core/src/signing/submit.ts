import {
  type Address,
  type Client,
  type Hash,
  type Hex,
  isAddressEqual,
  parseEventLogs,
  type TransactionReceipt,
} from 'viem'
import { getTransaction } from 'viem/actions'
import type { DeploymentParameter } from '../chain/context.js'
import { waitForReceipt } from '../chain/receipt.js'
import { retryWhileLagging } from '../chain/rpc/lag.js'
import { type Call, sendCall } from '../chain/send.js'
import { PayoutBlockedError, RelayError } from '../errors/transaction.js'
import { marketplaceOperatorAbi } from '../generated/abis.js'
import type { PaymentInfo } from '../payment/info.js'
import { estimateOperatorCall, type Relay } from './relay.js'

export type RelayParameter = {
  /** With a relay the account only signs, and needs no ETH. */
  relay?: Relay | undefined
}

export type PaymentParameters = DeploymentParameter & { paymentInfo: PaymentInfo }
export type PaymentActionParameters = PaymentParameters & RelayParameter

/** Sends a call to a payment's operator, and resolves once it is mined and the money has moved. */
export async function submitPaymentAction(
  client: Client,
  { paymentInfo, relay }: PaymentActionParameters,
  data: Hex,
): Promise<Hash> {
  const receipt = await submit(client, { to: paymentInfo.operator, data }, relay)
  const [blocked] = blockedPayouts(receipt, paymentInfo.operator)
  if (blocked) throw blocked
  return receipt.transactionHash
}

export async function submit(
  client: Client,
  call: Call,
  relay?: Relay,
): Promise<TransactionReceipt> {
  // Also with a relay: the cause of a refusal then comes from our own RPC.
  const gas = await estimateOperatorCall(client, call)
  if (!relay) return sendCall(client, call, gas)

  const hash = await relay(call)
  const receipt = await waitForReceipt(client, hash)
  const { input } = await retryWhileLagging(() => getTransaction(client, { hash }))
  const carriedOut =
    input.includes(call.data.slice(2)) &&
    receipt.logs.some((log) => isAddressEqual(log.address, call.to))
  if (carriedOut) return receipt
  throw new RelayError(`The relay's transaction ${hash} did not carry out the action.`)
}

export function blockedPayouts(
  receipt: TransactionReceipt,
  operator: Address,
): PayoutBlockedError[] {
  const logs = receipt.logs.filter((log) => isAddressEqual(log.address, operator))
  return parseEventLogs({ abi: marketplaceOperatorAbi, eventName: 'PayoutBlocked', logs }).map(
    ({ args }) => new PayoutBlockedError(args.paymentHash, args.recipient, receipt.transactionHash),
  )
}
