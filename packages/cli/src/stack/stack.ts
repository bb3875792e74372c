import { mkdirSync } from 'node:fs'
import { join } from 'node:path'
import { type Devnet, startDevnet } from '@recourse/devnet'
import { createFacilitator, createFacilitatorApp } from '@recourse/facilitator'
import { createPaywall } from '@recourse/merchant/server'
import type { Address } from 'viem'
import { listen } from './listen.js'
import { createSampleMerchant } from './sample-merchant.js'

export type StackOptions = { port: number; blockTime?: number; dataDir?: string }
export type Stack = {
  devnet: Devnet
  facilitatorUrl: string
  relayUrl: string
  merchantUrl: string
  stop(): Promise<void>
}

/** Starts the chain on `port`, and the facilitator and the sample merchant on the next two. */
export async function startStack({ port, blockTime, dataDir }: StackOptions): Promise<Stack> {
  const stops: (() => Promise<void>)[] = []
  async function stop(): Promise<void> {
    for (const stopOne of stops.splice(0).reverse()) await stopOne()
  }

  try {
    if (dataDir) mkdirSync(dataDir, { recursive: true })
    const devnet = await startDevnet({
      port,
      blockTimeSeconds: blockTime,
      stateFile: dataDir && join(dataDir, 'chain.json'),
    })
    stops.push(devnet.stop)
    const { accounts, operators } = devnet

    const facilitatorApp = createFacilitatorApp(
      await createFacilitator(devnet.connect(accounts.facilitator)),
    )
    const facilitator = await listen(facilitatorApp, port && port + 1)
    stops.push(facilitator.close)
    const relayUrl = `${facilitator.url}/relay`

    const paywallOn = (operatorAddress: Address) =>
      createPaywall({
        ...devnet.connect(accounts.merchant),
        operatorAddress,
        facilitator: facilitator.url,
        relayUrl,
      })
    const paywalls = {
      marketplace: await paywallOn(operators.marketplace),
      delivery: await paywallOn(operators.delivery),
    }
    const merchant = await listen(createSampleMerchant(paywalls), port && port + 2)
    stops.push(merchant.close)

    return { devnet, facilitatorUrl: facilitator.url, relayUrl, merchantUrl: merchant.url, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
