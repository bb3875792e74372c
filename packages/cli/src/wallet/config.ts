import type { EscrowFetchConfig, Policy } from '@recourse/client'
import { openLedger, readPolicyFile } from '@recourse/client/node'
import type { Environment } from '../environment.js'
import { DEFAULT_POLICY, dataFile, type WalletOptions } from './flags.js'

export const LEDGER_FILE = 'ledger.jsonl'

export function readPolicy({ policy }: WalletOptions): Policy {
  return policy === undefined ? DEFAULT_POLICY : readPolicyFile(policy)
}

/** What `pay`, `wallet` and `mcp` share, so that they share a budget. */
export function walletConfig(environment: Environment, options: WalletOptions): EscrowFetchConfig {
  const { publicClient, relayUrl, arbiterUrl } = environment
  return {
    publicClient,
    walletClient: environment.wallet(),
    deployment: environment.deployment(),
    ledger: openLedger(dataFile(options, LEDGER_FILE)),
    relayUrl,
    arbiterUrl,
  }
}
