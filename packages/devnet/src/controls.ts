import {
  type ChainConfig,
  type Connection,
  connect,
  type Deployment,
  parseAmount,
  type Token,
} from '@recourse/core'
import { getChainTime, sendCall } from '@recourse/core/internal/chain'
import { parseInput } from '@recourse/core/internal/input'
import { type Address, encodeFunctionData, erc20Abi, type Hex } from 'viem'
import { generatePrivateKey } from 'viem/accounts'
import { getBalance, readContract, revert, setBalance, snapshot } from 'viem/actions'
import * as z from 'zod'
import { accountFromKey, type DevAccount } from './accounts.js'
import type { DeployerClient } from './client.js'
import { mineAt } from './clock.js'
import { fiatTokenAbi as abi, deployUsdc } from './usdc.js'

/** Decimal strings, as in `{ usdc: '25.00', eth: '1' }`. */
export type Funds = { usdc?: string | undefined; eth?: string | undefined }

export type DevnetControls = {
  /** The viem clients of an account, for a role client, the paywall or `escrowFetch`. */
  connect(account: DevAccount): Connection
  createAccount(funds?: Funds): Promise<DevAccount>
  /** Adds to an account's balances. */
  fund(address: Address, funds: Funds): Promise<void>
  /** Deploys Circle's token again under another name, and gives `holder` 1,000 of it. */
  deployToken(token: Pick<Token, 'name' | 'decimals'>, holder: Address): Promise<Token>
  /** In the smallest unit of the token, which by default is USDC. */
  balanceOf(address: Address, token?: Token): Promise<bigint>
  /** Moves the chain's clock forward, and mines a block. Stock x402 clients sign by the wall clock, so they fail after it. */
  warp(seconds: number): Promise<void>
  /** Returns a function that puts the chain and its clock back, as often as you call it. */
  snapshot(): Promise<() => Promise<void>>
  /** Puts an account on USDC's blocklist, or takes it off. */
  setBlocked(address: Address, blocked: boolean): Promise<void>
  setPaused(paused: boolean): Promise<void>
}

const warpSchema = z
  .int()
  .min(1)
  .max(100 * 365 * 86_400)

/** Where programs reach the chain. The controls themselves go straight to anvil. */
export type Endpoint = {
  rpcUrl: string
  pollingInterval: number
  /** Makes all that anvil has done visible at `rpcUrl`, whatever its lag. */
  catchUp(): Promise<void>
}

export function createControls(
  client: DeployerClient,
  { name: network, usdc }: ChainConfig,
  deployment: Deployment,
  { rpcUrl, pollingInterval, catchUp }: Endpoint,
): DevnetControls {
  async function callUsdc(data: Hex): Promise<void> {
    await sendCall(client, { to: usdc.address, data })
    await catchUp()
  }

  async function moveClockTo(time: number): Promise<void> {
    await mineAt(client, time)
    await catchUp()
  }

  async function fund(address: Address, funds: Funds): Promise<void> {
    const units = parseAmount(funds.usdc ?? '0', usdc.decimals)
    const wei = parseAmount(funds.eth ?? '0', 18)
    if (units > 0n)
      await callUsdc(encodeFunctionData({ abi, functionName: 'mint', args: [address, units] }))
    if (wei > 0n)
      await setBalance(client, { address, value: (await getBalance(client, { address })) + wei })
    await catchUp()
  }

  return {
    fund,
    connect({ privateKey }) {
      const connection = connect({
        network,
        rpcUrl,
        privateKey,
        deployment: network === 'anvil' ? undefined : deployment,
      })
      connection.publicClient.pollingInterval = pollingInterval
      connection.walletClient.pollingInterval = pollingInterval
      return connection
    },
    async createAccount(funds = {}) {
      const account = accountFromKey(generatePrivateKey())
      await fund(account.address, funds)
      return account
    },
    async deployToken({ name, decimals }, holder) {
      const address = await deployUsdc(client, { name, decimals })
      const args = [holder, parseAmount('1000', decimals)] as const
      await sendCall(client, {
        to: address,
        data: encodeFunctionData({ abi, functionName: 'mint', args }),
      })
      await catchUp()
      return { ...usdc, address, name, decimals }
    },
    balanceOf: (address, token = usdc) =>
      readContract(client, {
        address: token.address,
        abi: erc20Abi,
        functionName: 'balanceOf',
        args: [address],
      }),
    async warp(seconds) {
      await moveClockTo(
        (await getChainTime(client)) + parseInput(warpSchema, seconds, 'number of seconds'),
      )
    },
    async snapshot() {
      let id = await snapshot(client)
      const takenAt = Date.now()
      const chainTime = await getChainTime(client)

      return async () => {
        await revert(client, { id })
        id = await snapshot(client)
        // Anvil's clock goes back to the snapshot's last block, which would leave it behind the wall clock.
        await moveClockTo(chainTime + Math.ceil((Date.now() - takenAt) / 1000))
      }
    },
    setBlocked: (address, blocked) =>
      callUsdc(
        encodeFunctionData({
          abi,
          functionName: blocked ? 'blacklist' : 'unBlacklist',
          args: [address],
        }),
      ),
    setPaused: (paused) =>
      callUsdc(encodeFunctionData({ abi, functionName: paused ? 'pause' : 'unpause' })),
  }
}
