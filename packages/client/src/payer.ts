import { type Deployment, getChainConfig, type Token } from '@recourse/core'
import { accountOf, createChainClock, deploymentOf } from '@recourse/core/internal/chain'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { createTermsCache, type TermsOf } from '@recourse/core/internal/payment'
import type { Address, Client } from 'viem'
import * as z from 'zod'
import { Ledger } from './ledger/ledger.js'
import type { Purchase } from './payment.js'
import { createRecordReader, type MerchantRecord, type RecordOf } from './policy/record.js'
import { type Limits, type Policy, parsePolicy } from './policy/schema.js'

type LogMethod = (fields: Record<string, unknown>, message: string) => void

/** Pino's and the console's both fit. It is never given a key, a signature or a URL's query. */
export type Logger = { info: LogMethod; warn: LogMethod }

type PayerHooks = {
  /** Asked about each payment or deposit above `policy.approveAbove`. Only `true` allows it. */
  approve?: ((purchase: Purchase) => boolean | Promise<boolean>) | undefined
  /** Asked before each payment or deposit. Only `true` allows it. A final payment leaves no record to show. */
  vetMerchant?:
    | ((record: MerchantRecord | undefined, purchase: Purchase) => boolean | Promise<boolean>)
    | undefined
  logger?: Logger | undefined
}

const optionsSchema = z.object({
  /** How long to keep sending one payment to a server that gives no answer. Default: 60. */
  retrySeconds: z.number().min(0).max(3600).default(60),
  /** How long each try may take, up to the start of a stream. Default: 120. */
  timeoutSeconds: z.number().positive().max(3600).default(120),
  /** Where refund requests go. Default: the relay that the offer names. */
  relayUrl: fetchUrlSchema.optional(),
  /** Where their reasons go. Default: the arbiter's service that the offer names. */
  arbiterUrl: fetchUrlSchema.optional(),
  /** An x402 facilitator that submits a wallet's transfers. Default: the wallet does, with its own ETH. */
  facilitatorUrl: fetchUrlSchema.optional(),
})

export type PayerConfig = z.input<typeof optionsSchema> &
  PayerHooks & {
    publicClient: Client
    /** It only signs, so it needs no ETH. */
    walletClient: Client
    /** Without one, on a chain that has none built in, only final offers can be paid. */
    deployment?: Deployment | undefined
    policy?: Policy | undefined
    /** Where the budget is kept. Default: in memory, for this client alone. */
    ledger?: Ledger | undefined
    /** The tokens to pay in. Default: the chain's USDC. */
    tokens?: readonly Token[] | undefined
    /** For servers, and for the relay and the arbiter that they name. Default: the global `fetch`. */
    fetch?: ((request: Request) => Promise<Response>) | undefined
  }

/** What paying for anything works with. */
export type Payer = z.output<typeof optionsSchema> &
  PayerHooks & {
    publicClient: Client
    walletClient: Client
    address: Address
    chainId: number
    /** Reading it throws an `InvalidInputError` if there is none, which refuses the offer that needs it. */
    readonly deployment: Deployment
    tokens: readonly Token[]
    limits: Limits
    ledger: Ledger
    termsOf: TermsOf
    recordOf: RecordOf
    clock(): Promise<number>
    fetch(input: string | URL | Request, init: RequestInit): Promise<Response>
  }

export function createPayer(config: PayerConfig): Payer {
  const { publicClient, walletClient, fetch, approve, vetMerchant, logger } = config
  const limits = parsePolicy(config.policy ?? {})
  const deployment = () => deploymentOf(publicClient, config)
  const mayLackOne = !config.deployment && !limits.requireRefundable
  const chainId = (mayLackOne && publicClient.chain?.id) || deployment().chainId
  let termsOf: TermsOf | undefined
  let recordOf: RecordOf | undefined

  return {
    ...parseInput(optionsSchema, config, 'configuration'),
    publicClient,
    walletClient,
    chainId,
    get deployment() {
      return deployment()
    },
    approve,
    vetMerchant,
    logger,
    address: accountOf(walletClient).address,
    tokens: config.tokens ?? [getChainConfig(chainId).usdc],
    limits,
    ledger: config.ledger ?? new Ledger(),
    async termsOf(operator) {
      termsOf ??= createTermsCache(publicClient, deployment())
      return termsOf(operator)
    },
    async recordOf(terms, receiver) {
      recordOf ??= createRecordReader(publicClient, deployment())
      return recordOf(terms, receiver)
    },
    clock: createChainClock(publicClient),
    fetch: (input, init) =>
      fetch ? fetch(new Request(input, init)) : globalThis.fetch(input, init),
  }
}
