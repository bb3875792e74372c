import type { EscrowFetchConfig, Policy } from '@recourse/client'
import { openLedger, readPolicyFile } from '@recourse/client/node'
import { type Deployment, InvalidInputError } from '@recourse/core'
import { checkMulticall, hasCode } from '@recourse/core/internal/chain'
import { loadDeployment } from '../deployment.js'
import type { Environment } from '../environment.js'
import { printWarning } from '../output.js'
import { DEFAULT_POLICY, dataFile, type WalletOptions } from './flags.js'

export const LEDGER_FILE = 'ledger.jsonl'

export function readPolicy({ policy }: WalletOptions): Policy {
  return policy === undefined ? DEFAULT_POLICY : readPolicyFile(policy)
}

/** What `pay`, `wallet` and `mcp` share, so that they share a budget. */
export async function walletConfig(
  environment: Environment,
  policy: Policy,
  options: WalletOptions,
): Promise<EscrowFetchConfig> {
  const { publicClient, settings } = environment
  return {
    publicClient,
    walletClient: environment.wallet(),
    deployment: await findDeployment(environment, policy),
    policy,
    ledger: openLedger(dataFile(options, LEDGER_FILE)),
    relayUrl: settings.RELAY_URL,
    arbiterUrl: settings.ARBITER_URL,
  }
}

/** A final offer needs only the token. */
async function findDeployment(
  environment: Environment,
  { requireRefundable }: Policy,
): Promise<Deployment | undefined> {
  const { settings, network, publicClient } = environment
  if (settings.ADDRESS_BOOK || network.deployment || requireRefundable)
    return loadDeployment(environment)

  const { address } = network.usdc
  if (!(await hasCode(publicClient, address))) {
    throw new InvalidInputError(`The RPC's chain has no USDC at ${address}.`, {
      details: `Set RPC_URL to an endpoint of ${network.name}.`,
    })
  }
  await checkMulticall(publicClient)
  printWarning('ADDRESS_BOOK is not set, so only final offers can be paid.')
  return undefined
}
