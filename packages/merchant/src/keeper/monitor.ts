import { isDelegate } from '@recourse/core'
import { hasCode } from '@recourse/core/internal/chain'
import { NotReadyError } from '@recourse/runtime'
import { problemCheck } from '@recourse/runtime/internal/http'
import { type Cleanup, Monitor } from '@recourse/runtime/internal/service'
import type { Address } from 'viem'
import { howToDelegate, type Merchant, scopeOf } from '../merchant.js'
import { findOpenOperators, type OpenTotals, totalOpenSales } from '../store/open-sales.js'

/** What a paywall and a keeper both watch. */
export type MerchantMonitor = {
  monitor: Monitor
  /** Why the key cannot act for the receiver on an operator, if it cannot. */
  findMissingDelegate(operator: Address): Promise<string | undefined>
}

const GAS_FOR_A_REFUND = 500_000n
const DELEGATE_SECONDS = 120
const TOTALS_SECONDS = 60

/** `offersTabs` says whether a route of this process does. */
export function openMonitor(
  merchant: Merchant,
  tabMerchant: Merchant | undefined,
  offersTabs: () => boolean,
  cleanup: Cleanup,
): MerchantMonitor {
  const monitor = new Monitor(merchant, GAS_FOR_A_REFUND)
  const findMissingDelegate = createDelegateReader(merchant, tabMerchant, monitor)
  monitor.watchGas(cleanup)
  monitor.addJobQueue('webhook')
  addMoneyMetrics(merchant, monitor)

  const { operatorAddress } = merchant.terms
  monitor.addCheck(problemCheck('delegate', () => findMissingDelegate(operatorAddress)))
  if (tabMerchant) {
    monitor.addCheck({
      name: 'tab delegate',
      failure: 'The tab delegate could not be checked.',
      async run() {
        const problem = await findMissingDelegate(tabMerchant.terms.operatorAddress)
        // To a merchant who has no use for tabs, it is only a warning.
        if (problem && (offersTabs() || (await tabMerchant.sales.anyDue())))
          throw new NotReadyError(problem)
        return problem
      },
    })
  }
  return { monitor, findMissingDelegate }
}

function createDelegateReader(
  { publicClient, key, receiver, terms }: Merchant,
  tabMerchant: Merchant | undefined,
  monitor: Monitor,
): MerchantMonitor['findMissingDelegate'] {
  const readers = new Map<Address, () => Promise<boolean>>()

  function readerFor(operatorAddress: Address): () => Promise<boolean> {
    let isDeployed = false
    return monitor.cached(DELEGATE_SECONDS, async () => {
      isDeployed ||= await hasCode(publicClient, operatorAddress)
      return isDeployed && isDelegate(publicClient, { operatorAddress, receiver, delegate: key })
    })
  }

  return async (operator) => {
    if (key === receiver) return undefined
    const read = readers.get(operator) ?? readerFor(operator)
    readers.set(operator, read)
    if (await read()) return undefined

    // Given a marketplace, the command sees to its tab operator too, which may not be deployed yet.
    const isOwnTabs = operator === tabMerchant?.terms.operatorAddress
    const mend = howToDelegate(key, isOwnTabs ? terms.operatorAddress : operator)
    return `The key ${key} is not a delegate of ${receiver} on operator ${operator}, so it cannot refund or close tabs there. ${mend}`
  }
}

function addMoneyMetrics(merchant: Merchant, monitor: Monitor): void {
  const { runtime, token, clock } = merchant
  const scope = scopeOf(merchant)
  const inTokens = (units: number): number => units / 10 ** token.decimals

  const read = monitor.cached(TOTALS_SECONDS, async (): Promise<OpenTotals> => {
    const operators = await findOpenOperators(runtime.db, scope)
    if (operators.length === 0) return { count: 0, held: 0, atRisk: 0, overdueSeconds: 0 }
    // These figures matter most while the RPC is down.
    const now = await clock().catch(() => Math.floor(Date.now() / 1000))
    return totalOpenSales(runtime.db, scope, { operators, token: token.address, now })
  })

  monitor.addGauge(
    'recourse_open_sales',
    "The receiver's payments and tabs that have not ended",
    async () => (await read()).count,
  )
  monitor.addGauge(
    'recourse_held_tokens',
    'What served sales have been charged that is still in escrow, in whole tokens',
    async () => inTokens((await read()).held),
  )
  monitor.addGauge(
    'recourse_at_risk_tokens',
    'What is overdue for collection, and will go back to its payers, in whole tokens',
    async () => inTokens((await read()).atRisk),
  )
  monitor.addQueue('sales', async () => (await read()).overdueSeconds)
}
