import { accountOf } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { type Client, formatEther } from 'viem'
import { getBalance } from 'viem/actions'
import type { Logger } from '../logger.js'
import { NotReadyError, type Sender } from '../sender/sender.js'
import { cached } from './cached.js'

export type GasStatus = {
  /** Why the key cannot send now. */
  problem?: string
  /** Set while it can, but not for much longer. */
  warning?: string
}

export type GasWatch = {
  readBalance(): Promise<bigint>
  /** Logs what it finds, as an error or a warning. */
  readStatus(): Promise<GasStatus>
  /** What was found last, without a call. */
  lastStatus(): GasStatus
  /** The sum of the falls in the balance, in wei. Unlike receipts, those show a rollup's data fee too. */
  spent(): bigint
}

/** A key that cannot pay for this much more is running low. */
const RESERVE_GAS = 100_000_000n
/** Asking the sender takes several calls. So while the balance stands still, a good answer stands for this many readings. */
const READINGS_PER_CHECK = 10
const REPEAT_LOG_MS = 600_000

/** Watches whether a server's key can pay for `gas`. A reading is kept for `keepMs`. */
export function createGasWatch(
  { publicClient, sender, logger }: { publicClient: Client; sender: Sender; logger: Logger },
  gas: bigint,
  keepMs: number,
): GasWatch {
  const { address } = accountOf(sender.client)
  let lastBalance: bigint | undefined
  let spent = 0n
  let checked: { status: GasStatus; balance: bigint; at: number } | undefined
  let logged = { level: '', at: 0 }

  const readBalance = cached(keepMs, async () => {
    const balance = await getBalance(publicClient, { address })
    if (lastBalance !== undefined && balance < lastBalance) spent += lastBalance - balance
    lastBalance = balance
    return balance
  })

  async function judge(balance: bigint): Promise<GasStatus> {
    if (balance === 0n) return { problem: `${address} has too little ETH to pay for gas.` }
    try {
      const { baseFee, tip } = await sender.checkReady(gas)
      const reserve = RESERVE_GAS * (baseFee + tip)
      if (balance >= reserve) return {}
      return {
        warning: `${address} is running low on ETH for gas. Top it up to ${formatEther(reserve)} or more.`,
      }
    } catch (error) {
      if (error instanceof NotReadyError) return { problem: describeError(error) }
      throw error
    }
  }

  function log({ problem, warning }: GasStatus, balance: bigint): void {
    const level = problem ? 'error' : warning ? 'warn' : ''
    if (level === logged.level && Date.now() - logged.at < REPEAT_LOG_MS) return
    logged = { level, at: Date.now() }
    const fields = { address, balance: formatEther(balance), reason: problem ?? warning }
    if (problem) logger.error(fields, 'The key cannot pay for gas, so nothing can be sent')
    else if (warning) logger.warn(fields, 'The key is running low on ETH')
  }

  const readStatus = cached(keepMs, async () => {
    const balance = await readBalance()
    if (
      checked?.balance !== balance ||
      checked.status.problem ||
      Date.now() - checked.at >= READINGS_PER_CHECK * keepMs
    )
      checked = { status: await judge(balance), balance, at: Date.now() }
    log(checked.status, balance)
    return checked.status
  })

  return { readBalance, readStatus, lastStatus: () => checked?.status ?? {}, spent: () => spent }
}
