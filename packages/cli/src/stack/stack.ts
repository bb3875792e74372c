import { join } from 'node:path'
import { allOf, hasStatus, matchesJsonSchema, startArbiter } from '@recourse/arbiter/server'
import { baseProfile, type Devnet, type DevnetOptions, startDevnet } from '@recourse/devnet'
import { createFacilitatorApp, startFacilitator } from '@recourse/facilitator'
import { createPaywall } from '@recourse/merchant/server'
import { openRuntime } from '@recourse/runtime'
import { startService } from '@recourse/runtime/internal/service'
import type { Address } from 'viem'
import { listenAsArbiter } from '../service/arbiter-server.js'
import { listen } from '../service/listen.js'
import { createSampleMerchant } from './sample-merchant.js'

const profiles = { base: baseProfile, 'base-200ms': { ...baseProfile, blockMs: 200 } }

export type StackOptions = {
  port: number
  blockTime?: number
  dataDir?: string
  profile?: keyof typeof profiles
  network?: DevnetOptions['network']
}
export type Stack = {
  devnet: Devnet
  facilitatorUrl: string
  relayUrl: string
  merchantUrl: string
  arbiterUrl: string
  close(): Promise<void>
}

/** The devnet's ETH is free, so nothing is rationed. */
const NO_LIMITS = { requestsPerSecond: 1e6, relaysPerMinute: 1e6, totalRelaysPerHour: 1e6 }
const INTERVAL_SECONDS = 0.5

/** Starts the chain on `port`, and the facilitator, the sample merchant and the arbiter on the next three. */
export function startStack({
  port,
  blockTime,
  dataDir,
  profile,
  network,
}: StackOptions): Promise<Stack> {
  return startService(async (cleanup) => {
    function using<Part extends { close(): Promise<void> }>(part: Part): Part {
      cleanup.add(part.close)
      return part
    }

    // First, since it locks the folder.
    const runtime = using(await openRuntime({ dataDir: dataDir ?? false }))
    const devnet = await startDevnet({
      port,
      network,
      blockTimeSeconds: blockTime,
      profile: profile && profiles[profile],
      stateFile: dataDir && join(dataDir, 'chain.json'),
    })
    cleanup.add(devnet.close)
    const { accounts, operators } = devnet
    const follow = { intervalSeconds: INTERVAL_SECONDS }

    const facilitator = using(
      await startFacilitator({ ...devnet.connect(accounts.facilitator), runtime, ...follow }),
    )
    const facilitatorApp = createFacilitatorApp(facilitator, NO_LIMITS)
    const facilitatorUrl = using(await listen(facilitatorApp, port && port + 1)).url
    const relayUrl = `${facilitatorUrl}/relay`

    const arbiter = using(
      await startArbiter({
        ...devnet.connect(accounts.arbiter),
        runtime,
        ...follow,
        evaluateDelivery: allOf(hasStatus(), matchesJsonSchema(true)),
      }),
    )
    const arbiterOptions = { relayUrl, requestsPerSecond: NO_LIMITS.requestsPerSecond }
    const arbiterUrl = await listenAsArbiter(
      arbiter,
      port && port + 3,
      '127.0.0.1',
      arbiterOptions,
      cleanup,
    )

    const paywallOn = (operatorAddress: Address) =>
      createPaywall({
        ...devnet.connect(accounts.merchant),
        operatorAddress,
        facilitator: facilitatorUrl,
        relayUrl,
        arbiterUrl,
        runtime,
        keeper: follow,
      }).then(using)
    const merchantApp = createSampleMerchant({
      marketplace: await paywallOn(operators.marketplace),
      delivery: await paywallOn(operators.delivery),
    })
    const merchantUrl = using(await listen(merchantApp, port && port + 2)).url

    return { devnet, facilitatorUrl, relayUrl, merchantUrl, arbiterUrl }
  })
}
