import {
  type Deployment,
  getChainConfig,
  getTerms,
  InvalidInputError,
  isDelegate,
  type OperatorTerms,
  type Token,
} from '@recourse/core'
import {
  accountOf,
  addressSchema,
  type ChainClock,
  checkToken,
  createChainClock,
  deploymentOf,
  parseInput,
} from '@recourse/core/internal'
import type { GasOptions, Runtime } from '@recourse/runtime'
import { type Cleanup, openSender, Sales, type Sender } from '@recourse/runtime/internal'
import type { Address, Client } from 'viem'
import { z } from 'zod'

const optionsSchema = z.object({
  operatorAddress: addressSchema,
  /** Who is paid. Default: the wallet's account. If it is another, the wallet must be its delegate. */
  receiver: addressSchema.optional(),
  /** How long after a process has died its unfinished work passes to another. Default: 30. */
  leaseSeconds: z.number().min(1).max(600).default(30),
})

export type MerchantConfig = z.input<typeof optionsSchema> & {
  publicClient: Client
  /** Signs receipts and pays for gas. Its account must sign locally. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** Default: the chain's USDC. */
  token?: Token | undefined
  /** Default: `DATABASE_URL`, or PGlite in `.recourse`. */
  runtime?: Runtime | undefined
  gas?: GasOptions | undefined
}

/** What a paywall and a keeper both work with. */
export type Merchant = {
  publicClient: Client
  deployment: Deployment
  terms: OperatorTerms
  token: Token
  key: Address
  receiver: Address
  leaseSeconds: number
  runtime: Runtime
  sender: Sender
  sales: Sales
  clock: ChainClock
}

/** Checks the configuration against the chain, so that a server that could not refund never takes money. */
export async function openMerchant(config: MerchantConfig, cleanup: Cleanup): Promise<Merchant> {
  const { publicClient, walletClient } = config
  const options = parseInput(optionsSchema, config, 'configuration')
  const { operatorAddress, leaseSeconds } = options
  const deployment = deploymentOf(publicClient, config)
  const { chainId } = deployment
  const key = parseInput(addressSchema, accountOf(walletClient).address, 'wallet address')
  const receiver = options.receiver ?? key
  const given = config.token ?? getChainConfig(chainId).usdc
  const token = { ...given, address: parseInput(addressSchema, given.address, 'token.address') }

  const terms = await getTerms(publicClient, { operatorAddress, deployment })
  await requireAuthority({ publicClient, terms, key }, receiver)
  await checkToken(publicClient, token, chainId)

  const { runtime, sender } = await openSender(config, chainId, cleanup)

  return {
    publicClient,
    deployment,
    terms,
    token,
    key,
    receiver,
    leaseSeconds,
    runtime,
    sender,
    sales: new Sales(
      runtime.db,
      { chainId, operator: operatorAddress, merchant: receiver },
      leaseSeconds,
    ),
    clock: createChainClock(publicClient),
  }
}

export async function requireAuthority(
  { publicClient, terms, key }: Pick<Merchant, 'publicClient' | 'terms' | 'key'>,
  receiver: Address,
): Promise<void> {
  const { operatorAddress } = terms
  if (key === receiver) return
  if (await isDelegate(publicClient, { operatorAddress, merchant: receiver, delegate: key })) return

  throw new InvalidInputError(
    `The key ${key} is neither the receiver ${receiver} nor its delegate, so it could not refund.`,
    { details: `As the receiver, call operator.setDelegate('${key}', true).` },
  )
}
