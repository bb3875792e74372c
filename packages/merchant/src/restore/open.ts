import { startService } from '@recourse/runtime/internal/service'
import { type Merchant, type MerchantConfig, openMerchant } from '../merchant.js'
import { RestoreStore } from '../store/restore.js'

/** Checks the configuration as a paywall would, and keeps its database open for as long as `work` takes. */
export async function withRestoreStore<Result>(
  config: MerchantConfig,
  work: (store: RestoreStore, merchant: Merchant) => Promise<Result>,
): Promise<Result> {
  const { result, close } = await startService(async (cleanup) => {
    const merchant = await openMerchant(config, cleanup)
    const owner = { chainId: merchant.deployment.chainId, merchant: merchant.receiver }
    return { result: await work(new RestoreStore(merchant.runtime.db, owner), merchant) }
  })
  await close()
  return result
}
