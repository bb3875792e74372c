import { type ChainConfig, type Deployment, InvalidInputError, type Token } from '@recourse/core'
import { checkToken, hasCode, MULTICALL3, PERMIT2, readToken } from '@recourse/core/internal/chain'
import { formatDuration } from '@recourse/core/internal/format'
import { type Address, formatEther, formatGwei, type PublicClient, parseGwei } from 'viem'
import { readAddressBook } from '../deployment.js'
import { checkRpc } from '../rpc.js'
import type { Settings } from '../settings.js'
import { describeFault, fail, ok, type Verdict, warn } from './checklist.js'

export type Chain = { network: ChainConfig; publicClient: PublicClient }

const CONTRACTS = [
  'operatorFactory',
  'escrow',
  'erc3009Collector',
  'permit2Collector',
  'refundCollector',
] as const
const MAX_BLOCK_AGE_SECONDS = 60
/** A server is not ready unless its key can pay for this much. */
const READY_GAS = 1_000_000n
/** About what it takes to hold one payment and to end it. */
const SALE_GAS = 250_000n
const FEW_SALES = 1000n
const DEFAULT_FEE_CAP = parseGwei('100')

/** Its value is whether a server could use this endpoint. Without a URL, it is the network's public one. */
export async function examineRpc(
  { network, publicClient }: Chain,
  url: string | undefined,
): Promise<Verdict<true>> {
  const { origin } = new URL(url ?? network.chain.rpcUrls.default.http[0] ?? '')
  await checkRpc(network, url).catch((error: unknown) => {
    // It answers, for another chain. The next check says so.
    if (!(error instanceof InvalidInputError)) throw error
  })

  const block = await publicClient.getBlockNumber()
  try {
    await publicClient.getLogs({ address: MULTICALL3, fromBlock: block, toBlock: block })
  } catch (error) {
    return fail(
      `${origin} refuses eth_getLogs: ${describeFault(error)}.`,
      'Use an RPC that serves logs. The keeper cannot follow payments without them.',
    )
  }
  const verdict =
    url || network.name === 'anvil'
      ? ok(`${origin} answers, and serves logs.`)
      : warn(
          `${origin} is a public endpoint, with low rate limits.`,
          'Set RPC_URL to one of your own.',
        )
  return { ...verdict, value: true }
}

export async function examineChain({ network, publicClient }: Chain): Promise<Verdict<true>> {
  const { name, chain } = network
  const chainId = await publicClient.getChainId()
  if (chainId !== chain.id) {
    return fail(
      `NETWORK is ${name}, chain ${chain.id}, but this RPC serves chain ${chainId}.`,
      'Set NETWORK and RPC_URL to the same chain.',
    )
  }

  const { number, timestamp } = await publicClient.getBlock()
  const age = Math.floor(Date.now() / 1000) - Number(timestamp)
  // A devnet mines only for a transaction, and its clock can be moved.
  const verdict =
    name === 'anvil' || Math.abs(age) <= MAX_BLOCK_AGE_SECONDS
      ? ok(`${name}, chain ${chainId}, at block ${number}.`)
      : warn(
          `Its latest block, ${number}, is ${formatDuration(Math.abs(age))} ${age > 0 ? 'behind' : 'ahead of'} this machine's clock.`,
          "Check the machine's clock. If that is right, the node is out of step: use another.",
        )
  return { ...verdict, value: true }
}

/** Its value is the deployment, if the checks of an operator can go on with that. */
export async function examineContracts(
  chain: Chain,
  { ADDRESS_BOOK: path }: Settings,
): Promise<Verdict<Deployment>> {
  const { network, publicClient } = chain
  const mend = 'Run `recourse deploy`, and set ADDRESS_BOOK to the file that it writes.'
  const deployment = path ? readAddressBook(chain, path) : network.deployment
  if (!deployment) return fail(`ADDRESS_BOOK is not set, and ${network.name} needs one.`, mend)

  const absent: string[] = []
  for (const name of CONTRACTS)
    if (!(await hasCode(publicClient, deployment[name]))) absent.push(name)
  if (absent.length > 0)
    return fail(`The chain has no code for the address book's ${absent.join(', ')}.`, mend)

  if (!(await hasCode(publicClient, MULTICALL3))) {
    const verdict = fail(
      `The chain has no Multicall3 at ${MULTICALL3}.`,
      'Deploy Multicall3 there. Servers read every payment through it.',
    )
    return { ...verdict, value: deployment }
  }
  const note = (await hasCode(publicClient, PERMIT2))
    ? ''
    : ' Permit2 is not, so routes cannot use the transfer method `permit2`.'
  const message = `The factory, the escrow, its collectors and Multicall3 are there.${note}`
  return { ...ok(message), value: deployment }
}

export async function examineToken(
  { network, publicClient }: Chain,
  address: Address | undefined,
): Promise<Verdict<Token>> {
  const token = address ? await readToken(publicClient, address) : network.usdc
  await checkToken(publicClient, token, network.chain.id)
  const message = `${token.name} at ${token.address}, with ${token.decimals} decimals.`
  return { ...ok(message), value: token }
}

export async function examineGas(
  { publicClient }: Chain,
  key: Address,
  cap = DEFAULT_FEE_CAP,
): Promise<Verdict> {
  const [block, tip, balance] = await Promise.all([
    publicClient.getBlock(),
    publicClient.estimateMaxPriorityFeePerGas(),
    publicClient.getBalance({ address: key }),
  ])
  const baseFee = block.baseFeePerGas ?? 0n
  if (baseFee > cap) {
    return fail(
      `The base fee is ${formatGwei(baseFee)} gwei, over the cap of ${formatGwei(cap)}.`,
      "Raise --max-fee-gwei here and on the servers, or the paywall's `gas.maxFeePerGas`.",
    )
  }

  const price = baseFee + tip || 1n
  const has = `${key} has ${formatEther(balance)} ETH`
  const mend = `Send it ${formatEther(FEW_SALES * SALE_GAS * price)} ETH or more, which is the gas of about 1,000 payments today.`
  if (balance < READY_GAS * (price + baseFee))
    return fail(`${has}, which is too little to send a transaction.`, mend)
  const sales = balance / (SALE_GAS * price)
  const message = `${has}: the gas of about ${sales.toLocaleString('en')} payments at today's price.`
  return sales < FEW_SALES ? warn(message, mend) : ok(message)
}
