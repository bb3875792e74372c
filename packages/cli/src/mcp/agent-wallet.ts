import { createWallet, type Wallet } from '@recourse/client'
import { checkHost, isListed, parsePolicy } from '@recourse/client/internal/policy'
import { createGuardedTransport } from '@recourse/runtime/internal/net'
import { loadEnvironment } from '../environment.js'
import { printWarning } from '../output.js'
import { readPolicy, walletConfig } from '../wallet/config.js'
import type { WalletOptions } from '../wallet/flags.js'

export type AgentWalletOptions = WalletOptions & { facilitatorUrl?: string; timeout: number }

const RETRY_SECONDS = 10

/** A wallet for a caller who may be told anything, and so must not reach this machine's network through it. */
export async function openAgentWallet(options: AgentWalletOptions): Promise<Wallet> {
  const policy = readPolicy(options)
  const limits = parsePolicy(policy)
  const environment = await loadEnvironment()
  const config = {
    ...(await walletConfig(environment, policy, options)),
    facilitatorUrl: options.facilitatorUrl ?? facilitatorOf(environment.settings.RELAY_URL),
    timeoutSeconds: options.timeout,
    retrySeconds: RETRY_SECONDS,
  }
  if (limits.perDay === undefined)
    printWarning('The policy has no perDay, so the agent can spend the whole balance.')

  const publicOrListed = (url: URL) => ({ allowPrivate: isListed(limits.allowedHosts ?? [], url) })
  const listedOnly = (url: URL) => {
    checkHost(url, limits)
    return publicOrListed(url)
  }

  // A refund must not depend on the owner having foreseen the merchant's relay and arbiter.
  const wallet = createWallet({ ...config, fetch: createGuardedTransport(publicOrListed) })
  const { fetch } = createWallet({ ...config, fetch: createGuardedTransport(listedOnly) })
  return { ...wallet, fetch }
}

/** A facilitator serves `/settle` beside `/relay`. */
function facilitatorOf(relayUrl: string | undefined): string | undefined {
  return relayUrl && /^(.+)\/relay\/?$/.exec(relayUrl)?.[1]
}
