import { LRUCache } from 'lru-cache'
import type { Address } from 'viem'
import type { Merchant } from '../merchant.js'
import type { MerchantMonitor } from './monitor.js'
import type { KeptOperators } from './operators.js'

const HOUR_MS = 3_600_000

/**
 * Adds the check that the keeper can act on each earlier operator that has open sales. It only warns, since the paywall
 * can still sell. Returns a pass that logs an error, once an hour, for each operator on which the keeper cannot.
 */
export function watchReach(
  { runtime: { logger } }: Merchant,
  { monitor, findMissingDelegate }: MerchantMonitor,
  operators: KeptOperators,
): () => Promise<void> {
  const logged = new LRUCache<Address, true>({ max: 1000, ttl: HOUR_MS })

  async function findProblems(among: Address[]): Promise<Map<Address, string>> {
    const problems = new Map<Address, string>()
    for (const operator of among) {
      const problem = await findMissingDelegate(operator)
      if (problem) problems.set(operator, problem)
    }
    for (const operator of operators.foreignAndOpen) {
      const problem = `Operator ${operator} is not of this deployment. Run a keeper for it with its own address book.`
      problems.set(operator, problem)
    }
    return problems
  }

  monitor.addCheck({
    name: 'other operators',
    failure: 'The other operators could not be checked.',
    async run() {
      const others = operators.busy.filter((operator) => !operators.own.includes(operator))
      return [...(await findProblems(others)).values()].join(' ') || undefined
    },
  })

  return async () => {
    for (const [operator, reason] of await findProblems(operators.busy)) {
      if (logged.has(operator)) continue
      logged.set(operator, true)
      logger.error(
        { operator, reason },
        'The keeper has no authority on an operator with open sales',
      )
    }
  }
}
