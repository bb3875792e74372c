import type { Deployment, WorkDeployment } from '@recourse/core'
import { accountOf } from '@recourse/core/internal/chain'
import { contractsOf } from '@recourse/core/internal/work'
import type { Address, Client } from 'viem'
import { loadDeployment } from '../deployment.js'
import { type Environment, loadEnvironment } from '../environment.js'

/** What every command for bounties and jobs starts from. */
export type Session = Environment & {
  /** The parameter that every action takes. */
  on: { deployment: Deployment }
  contracts: WorkDeployment
}

export type SigningSession = Session & { walletClient: Client; account: Address }

export async function openSession(): Promise<Session> {
  const environment = await loadEnvironment()
  const on = { deployment: await loadDeployment(environment) }
  return { ...environment, on, contracts: contractsOf(environment.publicClient, on) }
}

/** Fails for want of a key before any slow work is done. */
export async function openSigningSession(): Promise<SigningSession> {
  const session = await openSession()
  const walletClient = session.wallet()
  return { ...session, walletClient, account: accountOf(walletClient).address }
}
