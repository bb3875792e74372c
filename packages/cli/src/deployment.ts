import { readJsonFile } from '@recourse/client/internal/files'
import { type Deployment, InvalidInputError, parseAddressBook } from '@recourse/core'
import { checkMulticall, hasCode } from '@recourse/core/internal/chain'
import type { Environment } from './environment.js'

/** The deployment that the settings name. Without this check, a command would report an empty chain, or wait on it for ever. */
export async function loadDeployment(environment: Environment): Promise<Deployment> {
  const { settings, network, publicClient } = environment
  const path = settings.ADDRESS_BOOK
  const deployment = path ? readAddressBook(environment, path) : network.deployment
  if (!deployment) {
    throw new InvalidInputError(`ADDRESS_BOOK is not set, and ${network.name} needs one.`, {
      details: 'Set it to the file that `recourse deploy` writes.',
    })
  }

  const { operatorFactory: address, chainId } = deployment
  if (await hasCode(publicClient, address)) {
    await checkMulticall(publicClient)
    return deployment
  }
  throw new InvalidInputError(
    `Recourse is not deployed on the RPC's chain ${chainId}: it has no operator factory at ${address}.`,
    {
      details: path
        ? 'Check RPC_URL and ADDRESS_BOOK, or run `recourse deploy`.'
        : 'Set RPC_URL to the chain of `recourse dev`, or run `recourse deploy` and set ADDRESS_BOOK.',
    },
  )
}

export function readAddressBook(
  { network }: Pick<Environment, 'network'>,
  path: string,
): Deployment {
  const deployment = parseAddressBook(readJsonFile(path))
  if (deployment.chainId === network.chain.id) return deployment
  throw new InvalidInputError(
    `The address book ${path} is for chain ${deployment.chainId}, but NETWORK is ${network.name}, chain ${network.chain.id}.`,
    { details: "Set ADDRESS_BOOK to this chain's file, or change NETWORK and RPC_URL." },
  )
}
