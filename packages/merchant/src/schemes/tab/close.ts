import {
  ContractError,
  closeTab,
  InvalidInputError,
  returnDeposit,
  type Settlement,
} from '@recourse/core'
import { simulateCall, sleep } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { encodeSettleTab, isOpenTab } from '@recourse/core/internal/payment'
import { HttpError } from '@recourse/runtime/internal/http'
import { sendCappedCall } from '@recourse/runtime/internal/service'
import type { Hash } from 'viem'
import { endingTag } from '../../keeper/act.js'
import type { Reply } from '../../sale/reply.js'
import type { Settings } from '../../sale/settings.js'
import type { TabClaim } from '../../store/tab-accounts.js'
import { acknowledge, settlementOf } from './message.js'
import type { KnownTab, TabService } from './service.js'

const WAIT_MS = 5000
const POLL_MS = 100
/** A payer's contract wallet must not be able to burn the merchant's gas. */
const MAX_SETTLE_GAS = 1_000_000n

/** Closes a tab because its payer asks. The stop is in the database before anything is sent, and a keeper takes over from there. */
export async function closeOnRequest(
  tabs: TabService,
  tab: KnownTab,
  settlement: Settlement | undefined,
): Promise<Reply> {
  const id = tab.paymentHash
  await tabs.settings.tabAccounts.stopToClose(id)
  const owed = await drain(tabs.settings, id)
  const transaction = await tabs.once(`close ${id}`, () => send(tabs, tab, owed, settlement))
  return acknowledge(settlementOf(tabs, tab, owed.claim, { transaction }))
}

async function drain({ tabAccounts }: Settings, id: Hash): Promise<TabClaim> {
  for (const deadline = Date.now() + WAIT_MS; Date.now() < deadline; await sleep(POLL_MS)) {
    await tabAccounts.fixClaim(id, 'wait')
    const owed = (await tabAccounts.claims([id])).get(id)
    if (owed) return owed
  }
  throw new HttpError(503, 'request_in_progress', 'A request on this tab still runs. Ask again.')
}

async function send(
  { settings, readSnapshot }: TabService,
  { paymentHash, paymentInfo }: KnownTab,
  { claim, voucher }: TabClaim,
  settlement: Settlement | undefined,
): Promise<string> {
  const { sender, sales, terms, publicClient, key, runtime } = settings
  const tags = [endingTag(paymentHash)]
  const client = sender.clientFor(tags)

  async function settle(agreed: Settlement): Promise<Hash | undefined> {
    const parameters = { paymentInfo, claim, settlement: agreed }
    const call = { to: terms.operatorAddress, data: encodeSettleTab(parameters) }
    if ('reverted' in (await simulateCall(publicClient, key, call, MAX_SETTLE_GAS)))
      return undefined
    return sendCappedCall(client, call, MAX_SETTLE_GAS).catch((error: unknown) => {
      if (!(error instanceof ContractError || error instanceof InvalidInputError)) throw error
      runtime.logger.warn({ paymentHash, error: describeError(error) }, 'A settlement failed')
      return undefined
    })
  }

  try {
    for (const sent of await sender.tagged(tags, 'pending')) await sender.wait(sent)
    if (!isOpenTab(await readSnapshot({ paymentHash, paymentInfo, terms }))) return ''
    if (claim === 0n) return await returnDeposit(client, { paymentInfo })

    // A wallet can pass each simulation and fail in the block, at our expense and while keepers wait. It gets one try.
    const mayTry = settlement && (await sender.tagged(tags, 'mined')).length === 0
    const settled = mayTry ? await settle(settlement) : undefined
    return settled ?? (await closeTab(client, { paymentInfo, claim, voucher }))
  } finally {
    await sales.reschedule([{ id: paymentHash, dueAt: 0 }])
  }
}
