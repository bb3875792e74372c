import {
  type ChainConfig,
  type Deployment,
  deployDeliveryProtectionOperator,
  deployMarketplaceOperator,
  deployTabOperator,
  getChainConfig,
  InvalidInputError,
  type Token,
} from '@recourse/core'
import { canonicalEscrow, hasCode } from '@recourse/core/internal/chain'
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
import { getTransactionCount, setAutomine, setBalance, setIntervalMining } from 'viem/actions'
import * as z from 'zod'
import { accounts, deployer } from './accounts.js'
import { startAnvil } from './anvil.js'
import { createDeployerClient, type DeployerClient, POLLING_INTERVAL_MS } from './client.js'
import { mineEvery, resumeClock, saveClock } from './clock.js'
import { deployContracts } from './contracts.js'
import { createControls, type DevnetControls } from './controls.js'
import { type DevnetProfile, parseProfile } from './profile/profile.js'
import { startProxy } from './profile/proxy.js'

const IDLE_BLOCK_MS = 1000
/** Enough for the longest lag at the shortest blocks. Without a limit, anvil writes each older state to disk. */
const STATES_KEPT = 1024

const optionsSchema = z.strictObject({
  /** Default: a free one. */
  port: z.int().min(0).max(65_535).default(0),
  /** Default: a block for each transaction, at once. */
  blockTimeSeconds: z.int().min(1).max(3600).optional(),
  /** Keeps the chain in this file between runs. It is written every five seconds, and on `close`. */
  stateFile: z.string().min(1).optional(),
  /** Makes the RPC behave as a public one does: `'base'`, or the traits that you want. Default: anvil as it is. */
  profile: z.custom<'base' | DevnetProfile>().optional(),
  /** Runs under this network's chain id, with USDC at its address there. Nothing reaches that network. Default: `'anvil'`. */
  network: z.enum(['anvil', 'base', 'base-sepolia']).default('anvil'),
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
  const {
    port,
    blockTimeSeconds,
    stateFile,
    network: name,
    ...given
  } = parseInput(optionsSchema, options, 'devnet options')
  const profile = parseProfile(given.profile)
  if (blockTimeSeconds && profile?.blockMs)
    throw new InvalidInputError(
      "blockTimeSeconds and the profile's blockMs both set the time between blocks.",
      { details: 'Give only one of them.' },
    )
  const network = getChainConfig(name)
  const { chain, usdc } = network

  const anvil = await startAnvil([
    `--port=${profile ? 0 : port}`,
    `--chain-id=${chain.id}`,
    ...(stateFile ? [`--state=${stateFile}`, '--state-interval=5'] : []),
    ...(profile?.blockMs ? [`--prune-history=${STATES_KEPT}`] : []),
  ])
  const stops = [anvil.stop]
  async function close(): Promise<void> {
    for (const stop of stops.splice(0).reverse()) await stop()
  }

  try {
    const client = createDeployerClient(anvil.rpcUrl, chain)
    const isNew = (await getTransactionCount(client, deployer)) === 0
    if (!isNew) await resume(client, network)
    if (stateFile) stops.push(() => saveClock(client))
    for (const { address } of [
      deployer,
      accounts.merchant,
      accounts.arbiter,
      accounts.sponsor,
      accounts.facilitator,
    ]) {
      await setBalance(client, { address, value: parseEther('1000') })
    }

    const deployment = await deployContracts(client, network)
    const terms = { deployment, arbiter: accounts.arbiter.address }
    const operators = {
      marketplace: (await deployMarketplaceOperator(client, terms)).operatorAddress,
      delivery: (await deployDeliveryProtectionOperator(client, terms)).operatorAddress,
      tab: (await deployTabOperator(client, terms)).operatorAddress,
    }

    const proxy = profile && (await startProxy(client, anvil.rpcUrl, profile, port))
    if (proxy) stops.push(proxy.stop)
    const endpoint = proxy ?? {
      rpcUrl: anvil.rpcUrl,
      pollingInterval: POLLING_INTERVAL_MS,
      catchUp: async () => {},
    }
    const controls = createControls(client, network, deployment, endpoint)
    if (isNew) {
      for (const { address } of [accounts.payer, accounts.sponsor])
        await controls.fund(address, { usdc: '1000' })
    }

    if (blockTimeSeconds) await setIntervalMining(client, { interval: blockTimeSeconds })
    else if (profile?.blockMs) {
      await setAutomine(client, false)
      stops.push(mineEvery(client, profile.blockMs, proxy?.noteHead))
    } else if (name !== 'anvil') {
      // On a public network, programs wait for blocks that nobody has asked for.
      stops.push(mineEvery(client, IDLE_BLOCK_MS, proxy?.noteHead))
    }

    const { rpcUrl, pollingInterval } = endpoint
    return {
      ...controls,
      rpcUrl,
      chainId: chain.id,
      publicClient: createPublicClient({ chain, transport: http(rpcUrl), pollingInterval }),
      deployment,
      usdc,
      operators,
      accounts,
      close,
    }
  } catch (error) {
    await close()
    throw error
  }
}

/** Carries on with a chain that was loaded from a file. */
async function resume(client: DeployerClient, { name, usdc }: ChainConfig): Promise<void> {
  const isDeployed = await hasCode(client, canonicalEscrow.escrow)
  if (isDeployed && !(await hasCode(client, usdc.address))) {
    throw new InvalidInputError(`The saved chain was made for another network than ${name}.`, {
      details: 'Start it with the network that made it, or keep this one somewhere else.',
    })
  }
  await resumeClock(client)
}
