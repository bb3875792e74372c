import {
  type Deployment,
  getChainConfig,
  InvalidInputError,
  isContractError,
  type OperatorTerms,
  type PaymentInfo,
  parseAmount,
} from '@recourse/core'
import {
  accountOf,
  type ChainClock,
  checkToken,
  createChainClock,
  deploymentOf,
} from '@recourse/core/internal/chain'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import {
  computeOperatorAddress,
  createTermsCache,
  type KnownPayment,
  type PaymentSnapshot,
} from '@recourse/core/internal/payment'
import type { Runtime } from '@recourse/runtime'
import { createSnapshotReader, openSender, type Sender } from '@recourse/runtime/internal/chain'
import type { Cleanup } from '@recourse/runtime/internal/service'
import { type Address, type Client, erc20Abi } from 'viem'
import { readContract } from 'viem/actions'
import { allOf, hasSize, hasStatus } from '../evaluators/checks.js'
import type { DeliveryEvaluator, DisputeEvaluator } from '../evaluators/types.js'
import { arbiterTables } from '../store/tables.js'
import { ArbiterTaskStore } from '../store/tasks.js'
import { type ArbiterConfig, type ArbiterPolicy, optionsSchema } from './config.js'
import { openPinning, type Pin } from './pinning.js'

export type ListedToken = {
  address: Address
  symbol: string
  decimals: number
  autoRuleLimit: bigint
  minPayment: bigint
}

export type ArbiterContext = {
  publicClient: Client
  deployment: Deployment
  arbiter: Address
  tokens: ListedToken[]
  policy: ArbiterPolicy
  evaluateDelivery: DeliveryEvaluator
  evaluateDispute: DisputeEvaluator | undefined
  runtime: Runtime
  sender: Sender
  tasks: ArbiterTaskStore
  clock: ChainClock
  pin: Pin
  /** The terms of an operator that this arbiter serves, and nothing for any other. */
  servedTerms(operator: Address): Promise<OperatorTerms | undefined>
  readSnapshot(payment: KnownPayment): Promise<PaymentSnapshot>
}

export async function openArbiterContext(
  config: ArbiterConfig,
  cleanup: Cleanup,
): Promise<ArbiterContext> {
  const { publicClient, walletClient, evaluateDispute } = config
  const options = parseInput(optionsSchema, config, 'configuration')
  const deployment = deploymentOf(publicClient, config)
  const { chainId } = deployment
  const arbiter = addressSchema.parse(accountOf(walletClient).address)
  const termsOf = createTermsCache(publicClient, deployment)

  const tokens: ListedToken[] = []
  for (const token of config.tokens ?? [getChainConfig(chainId).usdc]) {
    await checkToken(publicClient, token, chainId)
    const address = addressSchema.parse(token.address)
    const symbol = await readContract(publicClient, {
      address,
      abi: erc20Abi,
      functionName: 'symbol',
    })
    tokens.push({
      address,
      symbol,
      decimals: token.decimals,
      minPayment: parseAmount(options.minPayment, token.decimals),
      autoRuleLimit: parseAmount(options.autoRuleLimit, token.decimals),
    })
  }
  // A paywall keeps its tabs on the tab operator that has its marketplace's terms.
  const tabOperators: Address[] = []
  for (const operator of options.operators ?? []) {
    const terms = await termsOf(operator)
    if (terms.arbiter !== arbiter)
      throw new InvalidInputError(
        `The arbiter of operator ${operator} is ${terms.arbiter}, and this key is ${arbiter}.`,
      )
    if (terms.kind === 'marketplace')
      tabOperators.push(await computeOperatorAddress(publicClient, { deployment }, 'tab', terms))
  }
  const policy = { ...options, operators: options.operators?.concat(tabOperators) }

  const { runtime, sender } = await openSender(config, chainId, arbiterTables, cleanup)

  return {
    publicClient,
    deployment,
    arbiter,
    tokens,
    policy,
    evaluateDelivery: config.evaluateDelivery ?? allOf(hasStatus(), hasSize({ min: 1 })),
    evaluateDispute,
    runtime,
    sender,
    tasks: new ArbiterTaskStore(runtime.db, { chainId, arbiter }, policy.leaseSeconds),
    clock: createChainClock(publicClient),
    pin: await openPinning(runtime, policy.kuboUrl, cleanup),
    readSnapshot: createSnapshotReader(publicClient, deployment),
    async servedTerms(operator) {
      if (policy.operators && !policy.operators.includes(operator)) return undefined
      const terms = await termsOf(operator).catch((error: unknown) => {
        if (!isContractError(error, 'NotGenuine')) throw error
      })
      return terms?.arbiter === arbiter ? terms : undefined
    },
  }
}

export function tokenOf(
  { tokens }: Pick<ArbiterContext, 'tokens'>,
  { token }: PaymentInfo,
): ListedToken | undefined {
  return tokens.find(({ address }) => address === token)
}

/** The terms of a payment that this arbiter serves. */
export async function termsFor(
  context: ArbiterContext,
  paymentInfo: PaymentInfo,
): Promise<OperatorTerms | undefined> {
  const { receiver, maxAmount, operator } = paymentInfo
  const token = tokenOf(context, paymentInfo)
  // The contracts would take its rulings for the merchant's concessions.
  if (!token || maxAmount < token.minPayment || receiver === context.arbiter) return undefined
  return context.servedTerms(operator)
}
