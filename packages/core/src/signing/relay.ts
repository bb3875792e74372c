import { type Client, getAbiItem, type Hash, type Hex, toFunctionSelector } from 'viem'
import * as z from 'zod'
import { readJson } from '../body.js'
import { checkGasCap } from '../chain/gas-cap.js'
import { type Call, estimateCall, sendCall } from '../chain/send.js'
import { describeError } from '../errors/base.js'
import { ContractError } from '../errors/contract.js'
import { RelayError } from '../errors/transaction.js'
import { quote } from '../format.js'
import { marketplaceOperatorAbi } from '../generated/abis.js'
import { fetchUrlSchema, hexSchema, parseInput } from '../schema.js'

/** Gets a call that carries its own signature onto the chain, at someone else's expense. */
export type Relay = (call: Call) => Promise<Hash>

type Fetch = (url: string, init: RequestInit) => Promise<Response>

const RELAY_TIMEOUT_MS = 130_000
const MAX_ANSWER_BYTES = 64 * 1024

/** An operator skips a failed item only if that item had its whole allowance of a million gas. */
export const BATCH_HEADROOM = 1_030_000n

const batchSelectors = (['authorizeMany', 'releaseMany', 'callMany'] as const).map((name) =>
  toFunctionSelector(getAbiItem({ abi: marketplaceOperatorAbi, name })),
)

const relayResponseSchema = z.union([
  z.object({ transactionHash: hexSchema(32) }),
  z.object({ message: z.string(), revertData: hexSchema(0, 1024).optional() }),
])

/** The gas to send with a call to an operator. It throws the operator's error if the call would fail. */
export async function estimateOperatorCall(client: Client, call: Call): Promise<bigint> {
  const gas = (await estimateCall(client, call)) + (isBatch(call.data) ? BATCH_HEADROOM : 0n)
  checkGasCap(gas)
  return gas
}

/**
 * A relay that pays for gas from another account. It sends whatever it is handed, so use it only
 * for calls that your own code makes.
 *
 * @example
 * const payer = createPayerClient({ ...connection, relay: relayThrough(sponsorWalletClient) })
 */
export function relayThrough(walletClient: Client): Relay {
  return async (call) => {
    const receipt = await sendCall(
      walletClient,
      call,
      await estimateOperatorCall(walletClient, call),
    )
    return receipt.transactionHash
  }
}

/**
 * A relay behind a facilitator's `/relay` route.
 *
 * @example
 * const payer = createPayerClient({ ...connection, relay: relayAt('http://127.0.0.1:8546/relay') })
 */
export function relayAt(url: string, options: { fetch?: Fetch | undefined } = {}): Relay {
  const { origin } = new URL(parseInput(fetchUrlSchema, url, 'relay URL'))

  return async (call) => {
    const answer = await post(options.fetch ?? fetch, url, call).catch((cause: unknown) => {
      throw new RelayError(
        `The relay at ${origin} gave no usable answer: ${describeError(cause)}.`,
        {
          details:
            "It may still submit the action, so check the payment's state before you try again.",
          cause,
        },
      )
    })
    if ('transactionHash' in answer) return answer.transactionHash
    if (answer.revertData) throw new ContractError(answer.revertData)
    throw new RelayError(`The relay at ${origin} answered ${quote(answer.message, 200)}.`)
  }
}

async function post(
  send: Fetch,
  url: string,
  call: Call,
): Promise<z.output<typeof relayResponseSchema>> {
  const response = await send(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(call),
    redirect: 'error',
    signal: AbortSignal.timeout(RELAY_TIMEOUT_MS),
  })
  const answer = relayResponseSchema.safeParse(await readJson(response, MAX_ANSWER_BYTES))
  if (!answer.success) throw new Error(`status ${response.status}`)
  return answer.data
}

function isBatch(data: Hex): boolean {
  return batchSelectors.some((selector) => data.toLowerCase().startsWith(selector))
}
