import * as z from 'zod'
import type { Runtime } from '../runtime.js'
import type { Sender } from '../sender/sender.js'

export const healthSchema = z.object({ status: z.literal('ready') })

/** Throws unless a server can reach its database and the chain, and pay for this much gas. */
export async function checkHealth(
  { runtime, sender }: { runtime: Runtime; sender: Sender },
  gas: bigint,
): Promise<z.output<typeof healthSchema>> {
  await Promise.all([runtime.executeSql('select 1'), sender.checkReady(gas)])
  return { status: 'ready' }
}
