import type { Account, Client } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { getChainConfig } from './config.js'
import type { Deployment } from './deployment.js'

export type DeploymentParameter = {
  /** From `parseAddressBook`. Not needed on the devnet. */
  deployment?: Deployment | undefined
}

export function deploymentOf(client: Client, { deployment }: DeploymentParameter): Deployment {
  const chainId = client.chain?.id
  if (deployment) {
    if (chainId === undefined || chainId === deployment.chainId) return deployment
    throw new InvalidInputError(
      `The deployment is for chain ${deployment.chainId}, but the client is on chain ${chainId}.`,
    )
  }
  if (chainId === undefined) {
    throw new InvalidInputError('The client has no chain.', { details: 'Create it with `chain`.' })
  }

  const config = getChainConfig(chainId)
  if (config.deployment) return config.deployment
  throw new InvalidInputError(`Recourse has no built-in deployment on ${config.name}.`, {
    details:
      'Pass `deployment`, from the address book that `recourse deploy` writes. For a command, set ADDRESS_BOOK.',
  })
}

export function accountOf(client: Client | undefined): Account {
  if (client?.account) return client.account
  throw new InvalidInputError('This needs a wallet client that has an account.')
}
