import { type Address, type Client, isAddressEqual } from 'viem'
import { accountOf, type DeploymentParameter, deploymentOf } from '../chain/context.js'
import type { Deployment } from '../chain/deployment.js'
import { InvalidInputError } from '../errors/base.js'
import type { PaymentInfo } from '../payment/info.js'
import { addressSchema, parseInput } from '../schema.js'
import { type Relay, relayAt } from '../signing/relay.js'
import type { RelayParameter } from '../signing/submit.js'

export type RoleClientConfig = DeploymentParameter &
  RelayParameter & {
    publicClient: Client
    /** Without one, the client only reads. */
    walletClient?: Client | undefined
    /** A facilitator's `/relay`. Short for `relay: relayAt(relayUrl)`. */
    relayUrl?: string | undefined
    /** The client refuses the payments of any other operator. */
    operatorAddress?: Address | undefined
  }

type SharedParameters = { deployment: Deployment; relay: Relay | undefined }

/** What a role client's methods fill in for their caller. A missing setting fails only the methods that need it. */
export type RoleContext = {
  reader: Client
  writer(): Client
  self(): Address
  shared: SharedParameters
  operator(): SharedParameters & { operatorAddress: Address }
  payment(paymentInfo: PaymentInfo): SharedParameters & { paymentInfo: PaymentInfo }
}

export function createRoleContext(config: RoleClientConfig): RoleContext {
  const { publicClient, walletClient, relayUrl } = config
  const relay = config.relay ?? (relayUrl === undefined ? undefined : relayAt(relayUrl))
  const shared = { deployment: deploymentOf(publicClient, config), relay }
  const operatorAddress = parseInput(
    addressSchema.optional(),
    config.operatorAddress,
    'operatorAddress',
  )
  if (walletClient) deploymentOf(walletClient, shared)

  return {
    reader: publicClient,
    shared,
    writer() {
      if (walletClient) return walletClient
      throw new InvalidInputError('This client only reads.', {
        details: 'Create it with a `walletClient`.',
      })
    },
    self: () => accountOf(walletClient).address,
    operator() {
      if (operatorAddress) return { ...shared, operatorAddress }
      throw new InvalidInputError('This method is about one operator.', {
        details: 'Create the client with `operatorAddress`.',
      })
    },
    payment(paymentInfo) {
      if (!operatorAddress || isAddressEqual(paymentInfo.operator, operatorAddress))
        return { ...shared, paymentInfo }
      throw new InvalidInputError(
        `The payment is on operator ${paymentInfo.operator}, but this client is for ${operatorAddress}.`,
      )
    },
  }
}
