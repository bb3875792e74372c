import {
  type Deployment,
  deployDeliveryProtectionOperator,
  deployMarketplaceOperator,
  deployTabOperator,
  type Token,
} from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import {
  type Address,
  type Chain,
  createPublicClient,
  http,
  type PublicClient,
  parseEther,
  type Transport,
} from 'viem'
import { getTransactionCount, setBalance, setIntervalMining } from 'viem/actions'
import * as z from 'zod'
import { accounts, deployer } from './accounts.js'
import { startAnvil } from './anvil.js'
import { createDeployerClient, POLLING_INTERVAL_MS } from './client.js'
import { deployContracts } from './contracts.js'
import { createControls, type DevnetControls } from './controls.js'
import { usdc } from './usdc.js'

const optionsSchema = z.strictObject({
  /** Default: a free one. */
  port: z.int().min(0).max(65_535).default(0),
  /** Default: a block for each transaction, at once. */
  blockTimeSeconds: z.int().min(1).max(3600).optional(),
  /** Keeps the chain in this file between runs. It is written every five seconds, and on `close`. */
  stateFile: z.string().min(1).optional(),
})

export type DevnetOptions = z.input<typeof optionsSchema>

export type Devnet = DevnetControls & {
  rpcUrl: string
  chainId: number
  publicClient: PublicClient<Transport, Chain>
  deployment: Deployment
  usdc: Token
  /** With the presets' default terms, no fee, and `accounts.arbiter` as their arbiter. */
  operators: { marketplace: Address; delivery: Address; tab: Address }
  /** The payer has 1,000 USDC and no ETH, and the sponsor has 1,000 of each. The others have ETH and no USDC. */
  accounts: typeof accounts
  close(): Promise<void>
}

/**
 * Starts anvil with Circle's USDC, EAS, the escrow at its canonical address, the operators, and the contracts for work.
 *
 * @example
 * const devnet = await startDevnet()
 * const payer = createPayerClient(devnet.connect(devnet.accounts.payer))
 * await devnet.close()
 */
export async function startDevnet(options: DevnetOptions = {}): Promise<Devnet> {
  const { port, blockTimeSeconds, stateFile } = parseInput(optionsSchema, options, 'devnet options')
  const persistence = stateFile ? [`--state=${stateFile}`, '--state-interval=5'] : []
  const { rpcUrl, stop } = await startAnvil([`--port=${port}`, ...persistence])

  try {
    const client = createDeployerClient(rpcUrl)
    const controls = createControls(client, rpcUrl)
    const isNew = (await getTransactionCount(client, deployer)) === 0
    for (const { address } of [
      deployer,
      accounts.merchant,
      accounts.arbiter,
      accounts.sponsor,
      accounts.facilitator,
    ]) {
      await setBalance(client, { address, value: parseEther('1000') })
    }

    const deployment = await deployContracts(client)
    const terms = { arbiter: accounts.arbiter.address }
    const operators = {
      marketplace: (await deployMarketplaceOperator(client, terms)).operatorAddress,
      delivery: (await deployDeliveryProtectionOperator(client, terms)).operatorAddress,
      tab: (await deployTabOperator(client, terms)).operatorAddress,
    }
    if (isNew) {
      for (const { address } of [accounts.payer, accounts.sponsor])
        await controls.fund(address, { usdc: '1000' })
    }
    if (blockTimeSeconds) await setIntervalMining(client, { interval: blockTimeSeconds })

    const { chain } = client
    const publicClient = createPublicClient({
      chain,
      transport: http(rpcUrl),
      pollingInterval: POLLING_INTERVAL_MS,
    })
    return {
      ...controls,
      rpcUrl,
      chainId: chain.id,
      publicClient,
      deployment,
      usdc,
      operators,
      accounts,
      close: stop,
    }
  } catch (error) {
    await stop()
    throw error
  }
}
