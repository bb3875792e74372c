import { type Account, type Chain, type Client, createClient, http, type Transport } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { deployer } from './accounts.js'

/** The deployer's wallet, which viem's test actions accept too. */
export type DeployerClient = Client<Transport, Chain, Account, undefined, { mode: 'anvil' }>

export const POLLING_INTERVAL_MS = 25

export function createDeployerClient(rpcUrl: string, chain: Chain): DeployerClient {
  return createClient<Transport, Chain, Account>({
    chain,
    account: privateKeyToAccount(deployer.privateKey),
    transport: http(rpcUrl),
    pollingInterval: POLLING_INTERVAL_MS,
  }).extend(() => ({ mode: 'anvil' as const }))
}
