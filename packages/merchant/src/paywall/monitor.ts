import { readJson } from '@recourse/core/internal/input'
import { NotReadyError } from '@recourse/runtime'
import { healthSchema } from '@recourse/runtime/internal/http'
import type { Monitor } from '@recourse/runtime/internal/service'
import type { FacilitatorClient } from '@x402/core/server'
import { Counter } from 'prom-client'
import type { FinishedSale, PaywallHooks } from '../sale/hooks.js'
import type { Settings } from '../sale/settings.js'
import type { PaywallConfig } from './config.js'

type Tally = { served: number; failed: number; charged: bigint }

const FACILITATOR_SECONDS = 15
const TIMEOUT_MS = 5000
const MAX_HEALTH_BYTES = 65_536

/** Returns the hook that counts sales. It runs for every voucher, so labels are dealt with only at a scrape. */
export function countSales({ token }: Settings, { registry }: Monitor): PaywallHooks {
  const none = (): Tally => ({ served: 0, failed: 0, charged: 0n })
  const tallies: Record<FinishedSale['kind'], Tally> = {
    escrow: none(),
    tab: none(),
    exact: none(),
    mpp: none(),
    granted: none(),
  }

  new Counter({
    name: 'recourse_sales_total',
    help: 'The sales that this process has ended',
    labelNames: ['scheme', 'outcome'],
    registers: [registry],
    collect() {
      this.reset()
      for (const [scheme, { served, failed }] of Object.entries(tallies)) {
        this.inc({ scheme, outcome: 'served' }, served)
        this.inc({ scheme, outcome: 'failed' }, failed)
      }
    },
  })
  new Counter({
    name: 'recourse_charged_tokens_total',
    help: 'What those sales were charged, in whole tokens',
    labelNames: ['scheme'],
    registers: [registry],
    collect() {
      this.reset()
      for (const [scheme, { charged }] of Object.entries(tallies))
        this.inc({ scheme }, Number(charged) / 10 ** token.decimals)
    },
  })

  return {
    onSale({ kind, isServed, charged }) {
      const tally = tallies[kind]
      if (isServed) tally.served++
      else tally.failed++
      tally.charged += charged
    },
  }
}

/** One in this process has the paywall's own database, key and RPC, which the other checks cover. */
export function watchFacilitator(
  facilitator: FacilitatorClient,
  given: PaywallConfig['facilitator'],
  monitor: Monitor,
): void {
  monitor.addCheck({
    name: 'facilitator',
    failure: 'The facilitator cannot be reached.',
    run: monitor.cached(FACILITATOR_SECONDS, async () => {
      await facilitator.getSupported()
      if (typeof given === 'string') await requireReady(given)
      return undefined
    }),
  })
}

/** Ours answers 503 at `/health` when it is not well. Others need have no such route. */
async function requireReady(url: string): Promise<void> {
  const response = await fetch(`${url.replace(/\/+$/, '')}/health`, {
    redirect: 'manual',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  const health = healthSchema.safeParse(await readJson(response, MAX_HEALTH_BYTES)).data
  // It settles payments while its index is behind.
  const canSettle = health?.checks.every(({ name, ok }) => ok || name === 'follower')
  if (response.status === 503 && !canSettle)
    throw new NotReadyError('The facilitator is not ready. Its own /health says why.')
}
