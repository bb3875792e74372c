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
  type ChainClock,
  checkToken,
  createChainClock,
  deploymentOf,
} from '@recourse/core/internal/chain'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { computeOperatorAddress } from '@recourse/core/internal/payment'
import type { GasOptions, Runtime } from '@recourse/runtime'
import { openSender, type Sender } from '@recourse/runtime/internal/chain'
import type { Cleanup } from '@recourse/runtime/internal/service'
import type { Address, Client } from 'viem'
import * as z from 'zod'
import { SaleStore, type Scope } from './store/sales.js'
import { createTabAccounts, type TabAccounts } from './store/tab-accounts.js'
import { merchantTables } from './store/tables.js'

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
  sales: SaleStore
  tabAccounts: TabAccounts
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

  const { runtime, sender } = await openSender(config, chainId, merchantTables, cleanup)

  return withStores({
    publicClient,
    deployment,
    terms,
    token,
    key,
    receiver,
    leaseSeconds,
    runtime,
    sender,
    clock: createChainClock(publicClient),
  })
}

/** The same merchant on the tab operator that has its marketplace's terms. That one need not be deployed yet. */
export async function tabMerchantOf(merchant: Merchant): Promise<Merchant | undefined> {
  const { publicClient, deployment, terms } = merchant
  if (terms.kind !== 'marketplace') return undefined

  const operatorAddress = await computeOperatorAddress(publicClient, { deployment }, 'tab', terms)
  return merchantOn(merchant, { ...terms, kind: 'tab', operatorAddress })
}

/** The same merchant on another operator. */
export function merchantOn(merchant: Merchant, terms: OperatorTerms): Merchant {
  return withStores({ ...merchant, terms })
}

export function scopeOf({
  deployment,
  terms,
  receiver,
}: Pick<Merchant, 'deployment' | 'terms' | 'receiver'>): Scope {
  return { chainId: deployment.chainId, operator: terms.operatorAddress, merchant: receiver }
}

function withStores(merchant: Omit<Merchant, 'sales' | 'tabAccounts'>): Merchant {
  const { runtime, leaseSeconds } = merchant
  const scope = scopeOf(merchant)
  return {
    ...merchant,
    sales: new SaleStore(runtime.db, scope, leaseSeconds),
    tabAccounts: createTabAccounts(runtime, scope, leaseSeconds),
  }
}

export async function requireAuthority(
  { publicClient, terms, key }: Pick<Merchant, 'publicClient' | 'terms' | 'key'>,
  receiver: Address,
): Promise<void> {
  const { operatorAddress } = terms
  if (key === receiver) return
  if (await isDelegate(publicClient, { operatorAddress, receiver, delegate: key })) return

  throw new InvalidInputError(
    `The key ${key} is neither the receiver ${receiver} nor its delegate, so it could not refund.`,
    { details: howToDelegate(key, operatorAddress) },
  )
}

export function howToDelegate(key: Address, operator: Address): string {
  return `With the receiver's key, run \`recourse operator delegate ${key} --operator ${operator}\`.`
}
