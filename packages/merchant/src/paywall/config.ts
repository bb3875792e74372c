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
  checkToken,
  DEFAULT_CAPTURE_WINDOW_SECONDS,
  DEFAULT_REFUND_WINDOW_SECONDS,
  deploymentOf,
  describeError,
  httpUrlSchema,
  MIN_CAPTURE_WINDOW_SECONDS,
  parseInput,
} from '@recourse/core/internal'
import type { FacilitatorClient } from '@x402/core/server'
import type { Address, Client } from 'viem'
import { z } from 'zod'

const YEAR = 365 * 86_400

const optionsSchema = z.object({
  operatorAddress: addressSchema,
  /** Who is paid. Default: the wallet's account. If it is another, the wallet must be its delegate. */
  receiver: addressSchema.optional(),
  /** Advertised to payers as the place where their signed disputes are submitted. */
  relayUrl: httpUrlSchema.optional(),
  /** How long a payer's signature lasts. The escrow period starts after it. Default: 120. */
  maxTimeoutSeconds: z.int().min(10).max(600).default(120),
  /** How long you have to collect after the longest possible dispute. Default: 7 days. */
  captureWindowSeconds: z
    .int()
    .min(MIN_CAPTURE_WINDOW_SECONDS)
    .max(YEAR)
    .default(DEFAULT_CAPTURE_WINDOW_SECONDS),
  /** How long after that released money can be refunded. Default: 30 days. */
  refundWindowSeconds: z.int().min(0).max(YEAR).default(DEFAULT_REFUND_WINDOW_SECONDS),
})

export type PaywallConfig = z.input<typeof optionsSchema> & {
  publicClient: Client
  /** Pays the gas of refunds, and of payments too with the in-process facilitator. */
  walletClient: Client
  deployment?: Deployment | undefined
  /** A facilitator's URL or client. Default: one inside this process. */
  facilitator?: string | FacilitatorClient | undefined
  /** Default: the chain's USDC. */
  token?: Token | undefined
  /** Told of a handler that threw, a refund that failed, and a fault of the RPC or the facilitator. Default: `console.error`. */
  onError?: ((error: unknown) => void) | undefined
}

export type Settings = Omit<z.output<typeof optionsSchema>, 'receiver'> & {
  publicClient: Client
  walletClient: Client
  deployment: Deployment
  receiver: Address
  token: Token
  terms: OperatorTerms
  onError(error: unknown): void
}

/** Checks the configuration against the chain, so that a paywall that could not refund never takes money. */
export async function resolveSettings(config: PaywallConfig): Promise<Settings> {
  const {
    publicClient,
    walletClient,
    onError = (error) => console.error(describeError(error)),
  } = config
  const options = parseInput(optionsSchema, config, 'paywall configuration')
  const { operatorAddress } = options
  const deployment = deploymentOf(publicClient, config)
  const key = parseInput(addressSchema, accountOf(walletClient).address, 'wallet address')
  const receiver = options.receiver ?? key
  const token = config.token ?? getChainConfig(deployment.chainId).usdc

  const terms = await getTerms(publicClient, { operatorAddress, deployment })
  if (terms.escrowPeriodSeconds === 0) {
    throw new InvalidInputError(
      `Operator ${operatorAddress} has no escrow period, so a failed request could not be refunded.`,
    )
  }
  if (
    key !== receiver &&
    !(await isDelegate(publicClient, { operatorAddress, merchant: receiver, delegate: key }))
  ) {
    throw new InvalidInputError(
      `The key ${key} is neither the receiver ${receiver} nor its delegate, so it could not refund.`,
      {
        details: `As the receiver, call operator.setDelegate('${key}', true).`,
      },
    )
  }
  await checkToken(publicClient, token, deployment.chainId)

  return { ...options, publicClient, walletClient, deployment, receiver, token, terms, onError }
}
