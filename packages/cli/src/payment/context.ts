import {
  type Deployment,
  getPayment,
  getState,
  InvalidInputError,
  type PaymentInfo,
  type PaymentState,
  parseAmount,
  type Relay,
} from '@recourse/core'
import type { Hash } from 'viem'
import { currencyOf } from '../currency.js'
import type { Environment } from '../environment.js'

/** The payment that a command is about. */
export type PaymentContext = {
  environment: Environment
  /** The parameters that every action takes. */
  parameters: { paymentInfo: PaymentInfo; deployment: Deployment; relay: Relay | undefined }
  /** As it stood before the command acted. */
  state: PaymentState
  parse(amount: string | undefined): bigint | undefined
  format(amount: bigint): string
}

export async function loadPaymentContext(
  environment: Environment,
  deployment: Deployment,
  paymentHash: Hash,
): Promise<PaymentContext> {
  const { publicClient, relay } = environment
  const { paymentInfo } = await getPayment(publicClient, { paymentHash, deployment })
  const parameters = { paymentInfo, deployment, relay }

  const { decimals, format } = await currencyOf(environment, paymentInfo.token)

  return {
    environment,
    parameters,
    state: await getState(publicClient, parameters),
    parse(amount) {
      if (amount === undefined) return undefined
      if (decimals !== undefined) return parseAmount(amount, decimals)
      throw new InvalidInputError(
        `The decimals of token ${paymentInfo.token} cannot be read, so no amount can be given.`,
      )
    },
    format,
  }
}

export function isUnclosedTab({ actions }: PaymentState): boolean {
  return actions.merchant.includes('tab.returnDeposit')
}
