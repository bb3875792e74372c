import { type Address, type Client, encodeFunctionData, type Hash, zeroAddress } from 'viem'
import { getCode, readContract } from 'viem/actions'
import * as z from 'zod'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { sendCall } from '../../chain/send.js'
import { operatorFactoryAbi as abi } from '../../generated/abis.js'
import { type OperatorKind, operatorKinds, SilenceRule, type Terms } from '../../payment/terms.js'
import { addressSchema, bpsSchema, parseInput } from '../../schema.js'

type TermsParameters<omitted extends keyof Terms = never> = DeploymentParameter &
  Pick<Terms, 'arbiter'> & {
    [term in Exclude<keyof Terms, 'arbiter' | omitted>]?: Terms[term] | undefined
  }

export type DeployMarketplaceOperatorParameters = TermsParameters
export type DeployTabOperatorParameters = TermsParameters
export type DeployDeliveryProtectionOperatorParameters = TermsParameters<
  'freezeSeconds' | 'rulingSeconds' | 'onArbiterSilence'
>

/** There is no transaction if an operator with these terms existed already. */
export type DeployedOperator = { operatorAddress: Address; transactionHash: Hash | undefined }

const HOUR = 3600
const DAY = 24 * HOUR

const seconds = z
  .int()
  .min(0)
  .max(365 * DAY)
const optionalAddress = addressSchema.default(zeroAddress)

// Strict, because a misspelt term would otherwise deploy, for good, with its default.
const sharedTerms = z.strictObject({
  arbiter: addressSchema,
  operatorFeeBps: bpsSchema.default(0),
  operatorFeeRecipient: optionalAddress,
  protocolFeeBps: bpsSchema.default(0),
  protocolFeeRecipient: optionalAddress,
  arbiterFeeBps: bpsSchema.default(0),
  authorizeCondition: optionalAddress,
  releaseCondition: optionalAddress,
  recorder: optionalAddress,
})

const marketplaceTerms = sharedTerms.extend({
  escrowPeriodSeconds: seconds.default(DAY),
  freezeSeconds: seconds.default(DAY),
  rulingSeconds: seconds.default(3 * DAY),
  onArbiterSilence: z.enum(SilenceRule).default(SilenceRule.Refund),
})

const deliveryTerms = sharedTerms.extend({ escrowPeriodSeconds: seconds.default(HOUR) })

/**
 * Deploys an operator on which the merchant is paid unless the payer objects. By default the period and the
 * freeze are a day each, the arbiter has three days, silence grants the request, and there is no fee.
 *
 * @example
 * const { operatorAddress } = await deployMarketplaceOperator(walletClient, { arbiter })
 */
export async function deployMarketplaceOperator(
  client: Client,
  { deployment, ...terms }: DeployMarketplaceOperatorParameters,
): Promise<DeployedOperator> {
  return deployOperator(
    client,
    { deployment },
    'marketplace',
    parseInput(marketplaceTerms, terms, 'terms'),
  )
}

/**
 * Deploys an operator on which the payer is repaid unless the arbiter approves, by default within an hour.
 *
 * @example
 * const { operatorAddress } = await deployDeliveryProtectionOperator(walletClient, { arbiter })
 */
export async function deployDeliveryProtectionOperator(
  client: Client,
  { deployment, ...terms }: DeployDeliveryProtectionOperatorParameters,
): Promise<DeployedOperator> {
  return deployOperator(client, { deployment }, 'delivery', {
    ...parseInput(deliveryTerms, terms, 'terms'),
    freezeSeconds: 0,
    rulingSeconds: 0,
    onArbiterSilence: SilenceRule.Refund,
  })
}

/**
 * Deploys an operator for tabs. Its terms and their defaults are a marketplace's, and apply to a tab's claim.
 *
 * @example
 * const { operatorAddress } = await deployTabOperator(walletClient, { arbiter })
 */
export async function deployTabOperator(
  client: Client,
  { deployment, ...terms }: DeployTabOperatorParameters,
): Promise<DeployedOperator> {
  return deployOperator(client, { deployment }, 'tab', parseInput(marketplaceTerms, terms, 'terms'))
}

export function computeOperatorAddress(
  client: Client,
  parameters: DeploymentParameter,
  kind: OperatorKind,
  terms: Terms,
): Promise<Address> {
  return readContract(client, {
    address: deploymentOf(client, parameters).operatorFactory,
    abi,
    functionName: 'computeAddress',
    args: [operatorKinds.indexOf(kind), terms],
  })
}

export async function deployOperator(
  client: Client,
  parameters: DeploymentParameter,
  kind: OperatorKind,
  terms: Terms,
): Promise<DeployedOperator> {
  const address = deploymentOf(client, parameters).operatorFactory
  const args = [operatorKinds.indexOf(kind), terms] as const

  const operatorAddress = await computeOperatorAddress(client, parameters, kind, terms)
  if (await getCode(client, { address: operatorAddress }))
    return { operatorAddress, transactionHash: undefined }

  const data = encodeFunctionData({ abi, functionName: 'deploy', args })
  const { transactionHash } = await sendCall(client, { to: address, data })
  return { operatorAddress, transactionHash }
}
