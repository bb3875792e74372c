import {
  type Deployment,
  formatAmount,
  getPayment,
  getState,
  type PaymentInfo,
  type PaymentState,
  parseAmount,
  type Relay,
} from '@recourse/core'
import { erc20Abi, type Hash, isAddressEqual } from 'viem'
import type { Environment } from '../environment.js'

/** The payment that a command is about. */
export type Subject = {
  environment: Environment
  /** The parameters that every action takes. */
  parameters: { paymentInfo: PaymentInfo; deployment: Deployment; relay: Relay | undefined }
  /** As it stood before the command acted. */
  state: PaymentState
  parse(amount: string | undefined): bigint | undefined
  format(amount: bigint): string
}

export async function openSubject(
  environment: Environment,
  deployment: Deployment,
  paymentHash: Hash,
): Promise<Subject> {
  const { publicClient, network, relay } = environment
  const { paymentInfo } = await getPayment(publicClient, { paymentHash, deployment })
  const parameters = { paymentInfo, deployment, relay }

  const { token } = paymentInfo
  const decimals = await publicClient.readContract({
    address: token,
    abi: erc20Abi,
    functionName: 'decimals',
  })
  // Any token can call itself USDC.
  const unit = isAddressEqual(token, network.usdc.address) ? 'USDC' : `of token ${token}`

  return {
    environment,
    parameters,
    state: await getState(publicClient, parameters),
    parse: (amount) => (amount === undefined ? undefined : parseAmount(amount, decimals)),
    format: (amount) => `${formatAmount(amount, decimals)} ${unit}`,
  }
}
