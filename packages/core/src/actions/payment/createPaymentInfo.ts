import type { Address, Client } from 'viem'
import * as z from 'zod'
import { getChainConfig } from '../../chain/config.js'
import { type DeploymentParameter, deploymentOf } from '../../chain/context.js'
import { getChainTime } from '../../chain/time.js'
import { InvalidInputError } from '../../errors/base.js'
import type { PaymentInfo } from '../../payment/info.js'
import {
  DEFAULT_CAPTURE_WINDOW_SECONDS,
  DEFAULT_REFUND_WINDOW_SECONDS,
  rulingDeadlineOf,
} from '../../payment/terms.js'
import { addressSchema, parseInput, timeSchema } from '../../schema.js'
import { randomSalt } from '../../signing/consent.js'
import { createTabSalt, type TabTerms } from '../../tab/salt.js'
import { getTerms } from '../operator/getTerms.js'

export type CreatePaymentInfoParameters = DeploymentParameter & {
  operatorAddress: Address
  payer: Address
  receiver: Address
  amount: bigint
  /** Default: the chain's USDC. */
  token?: Address | undefined
  /** How long the signature can be used, at most a day. The escrow period starts after it. Default: 120. */
  validForSeconds?: number | undefined
  /** Needed on a tab operator, where `amount` is the deposit. */
  tab?: TabTerms | undefined
}

const schema = z.object({
  amount: z.bigint().positive(),
  validForSeconds: z.int().min(1).max(86_400).default(120),
  tab: z.object({ voucherKey: addressSchema, closeBy: timeSchema }).optional(),
})

/**
 * Makes a payment that fits an operator's terms, for paying outside HTTP.
 *
 * @example
 * const paymentInfo = await createPaymentInfo(client, { operatorAddress, payer, receiver, amount: 10_000n })
 */
export async function createPaymentInfo(
  client: Client,
  parameters: CreatePaymentInfoParameters,
): Promise<PaymentInfo> {
  const { operatorAddress, payer, receiver } = parameters
  const { amount, validForSeconds, tab } = parseInput(schema, parameters, 'payment')
  const [terms, now] = await Promise.all([getTerms(client, parameters), getChainTime(client)])
  if ((terms.kind === 'tab') !== (tab !== undefined)) {
    throw new InvalidInputError(
      `Operator ${operatorAddress} is a ${terms.kind} operator, so \`tab\` ${tab ? 'does not apply' : 'is needed'}.`,
    )
  }
  const preApprovalExpiry = now + validForSeconds
  const authorizationExpiry =
    rulingDeadlineOf(terms, tab?.closeBy ?? preApprovalExpiry) + DEFAULT_CAPTURE_WINDOW_SECONDS

  return {
    operator: operatorAddress,
    payer,
    receiver,
    token:
      parameters.token ?? getChainConfig(deploymentOf(client, parameters).chainId).usdc.address,
    maxAmount: amount,
    preApprovalExpiry,
    authorizationExpiry,
    refundExpiry: authorizationExpiry + DEFAULT_REFUND_WINDOW_SECONDS,
    minFeeBps: terms.feeBps,
    maxFeeBps: terms.feeBps,
    feeReceiver: operatorAddress,
    salt: tab ? createTabSalt(tab) : randomSalt(),
  }
}
