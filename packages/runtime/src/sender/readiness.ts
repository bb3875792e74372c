import { RecourseError } from '@recourse/core'
import { findRevertData, GAS_PRICE_ORACLE } from '@recourse/core/internal/chain'
import { type Address, type Client, encodeFunctionData, formatGwei, parseAbi } from 'viem'
import { call } from 'viem/actions'
import type { Logger } from '../logger.js'
import { feesFor } from './fees.js'
import { readSenderState, type SenderState } from './rpc.js'

/** The sender cannot send now. It is no fault of a payer's, and nothing was recorded. */
export class NotReadyError extends RecourseError {
  override name = 'NotReadyError'
}

export type Readiness = {
  /** Throws `NotReadyError` unless the key could now send this much gas, with this many bytes of data. */
  check(gas: bigint, dataBytes?: number): Promise<SenderState>
  /** Logs that the key cannot pay, at most once a minute. */
  reportNoGas(): void
}

const STATE_TTL_MS = 1000
const L1_FEE_TTL_MS = 60_000
const REPEAT_ERROR_MS = 60_000
/** The L1 data fee is quoted for this size, which one payment fits in, and counted once for each that is begun. */
const L1_UNIT_BYTES = 1024

const oracleAbi = parseAbi(['function getL1FeeUpperBound(uint256 size) view returns (uint256)'])

export function createReadiness(
  client: Client,
  address: Address,
  cap: bigint,
  logger: Logger,
): Readiness {
  const state = cached(STATE_TTL_MS, () => readSenderState(client, address))
  const l1Fee = cached(L1_FEE_TTL_MS, () => readL1Fee(client))
  let reportedAt = 0

  function reportNoGas(): void {
    if (Date.now() - reportedAt < REPEAT_ERROR_MS) return
    reportedAt = Date.now()
    logger.error(
      { address },
      'The key has too little ETH to pay for gas, so nothing is sent until it is funded',
    )
  }

  async function check(gas: bigint, dataBytes = 0): Promise<SenderState> {
    const [senderState, unitFee] = await Promise.all([state.get(), l1Fee.get()])
    const dataFee = unitFee * BigInt(Math.floor(dataBytes / L1_UNIT_BYTES) + 1)
    const affordable = senderState.balance >= gas * feesFor(senderState, cap).maxFeePerGas + dataFee
    if (affordable && senderState.baseFee <= cap) return senderState

    state.forget()
    if (!affordable) reportNoGas()
    throw new NotReadyError(
      affordable
        ? `The base fee is ${formatGwei(senderState.baseFee)} gwei, over the cap of ${formatGwei(cap)}.`
        : `${address} has too little ETH to pay for gas.`,
    )
  }

  return { check, reportNoGas }
}

/** What a rollup on the OP Stack charges on top of gas. Any other chain has no such oracle, and charges nothing. */
async function readL1Fee(client: Client): Promise<bigint> {
  const data = encodeFunctionData({ abi: oracleAbi, args: [BigInt(L1_UNIT_BYTES)] })
  try {
    return BigInt((await call(client, { to: GAS_PRICE_ORACLE, data })).data ?? 0)
  } catch (error) {
    if (findRevertData(error) === undefined) throw error
    return 0n
  }
}

/** Callers share a read that is under way, and its result for `ttlMs`. A failure is not kept. */
function cached<T>(ttlMs: number, read: () => Promise<T>): { get(): Promise<T>; forget(): void } {
  let known: { value: Promise<T>; until: number } | undefined
  const forget = () => {
    known = undefined
  }

  return {
    forget,
    get() {
      if (known && Date.now() < known.until) return known.value
      const entry = { value: read(), until: Number.POSITIVE_INFINITY }
      known = entry
      entry.value.then(() => {
        entry.until = Date.now() + ttlMs
      }, forget)
      return entry.value
    },
  }
}
