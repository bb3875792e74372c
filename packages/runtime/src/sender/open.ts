import { checkMulticall } from '@recourse/core/internal/chain'
import type { Client } from 'viem'
import type { Cleanup } from '../cleanup.js'
import type { TableSet } from '../database/migrate.js'
import { borrowRuntime, type Runtime } from '../runtime.js'
import { type GasOptions, type Sender, startSender } from './sender.js'

type SenderConfig = {
  publicClient: Client
  walletClient: Client
  runtime?: Runtime | undefined
  gas?: GasOptions | undefined
}

/** What every server starts with: the given runtime or the process's own, with the server's tables and a sender. */
export async function openSender(
  { publicClient, walletClient, runtime: given, gas }: SenderConfig,
  chainId: number,
  tables: TableSet,
  cleanup: Cleanup,
): Promise<{ runtime: Runtime; sender: Sender }> {
  await checkMulticall(publicClient)
  const { runtime, release } = await borrowRuntime(given)
  cleanup.add(release)
  await runtime.register(tables)
  const sender = startSender(runtime, { publicClient, walletClient, chainId }, gas)
  cleanup.add(sender.stop)
  return { runtime, sender }
}
