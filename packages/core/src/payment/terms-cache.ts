import { LRUCache } from 'lru-cache'
import type { Address, Client } from 'viem'
import { getTerms } from '../actions/operator/getTerms.js'
import type { Deployment } from '../chain/deployment.js'
import type { OperatorTerms } from './terms.js'

export type TermsOf = (operatorAddress: Address) => Promise<OperatorTerms>

/** `getTerms`, remembered, since terms never change. A failure is not: the operator may be deployed later. */
export function createTermsCache(client: Client, deployment: Deployment): TermsOf {
  const cache = new LRUCache<Address, OperatorTerms>({
    max: 1000,
    // Or a read that is evicted while it is in flight would fail.
    ignoreFetchAbort: true,
    fetchMethod: (operatorAddress) => getTerms(client, { operatorAddress, deployment }),
  })
  return (operatorAddress) => cache.forceFetch(operatorAddress)
}
