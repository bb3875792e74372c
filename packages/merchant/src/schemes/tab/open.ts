import {
  computePaymentInfoHash,
  InvalidInputError,
  type PaymentInfo,
  parseTabTerms,
  serializePaymentInfo,
} from '@recourse/core'
import { formatDuration } from '@recourse/core/internal/format'
import {
  depositRequirements,
  PaymentRejection,
  parseOffer,
  parseTabOffer,
  paymentInfoOf,
  type TabPayload,
  TabRejectionReason,
  writeCredential,
} from '@recourse/core/internal/x402'
import type { PaymentRequirements } from '@x402/core/types'
import { type Hash, zeroHash } from 'viem'
import { giveUpTime } from '../../keeper/decide.js'
import { requireAuthority } from '../../merchant.js'
import type { CheckedPayment, StoredSale } from '../../sale/scheme.js'
import type { Settings } from '../../sale/settings.js'
import type { UpstreamHooks } from '../../sale/upstream.js'
import { CLOCK_TOLERANCE_SECONDS, checkExpiry, checkLifetime } from '../deadlines.js'
import { fund, type SignedHold } from '../funding.js'
import { acknowledge, settlementOf } from './message.js'
import type { TabService } from './service.js'

type Deposit = NonNullable<TabPayload['deposit']>

const refuse = (message: string): PaymentRejection =>
  PaymentRejection.relayed(TabRejectionReason.deposit, message)

/** Beginning it funds the deposit and opens its tab. A repeat changes nothing, and a keeper returns a deposit that gets no tab. */
export function checkDeposit(
  tabs: TabService,
  hooks: UpstreamHooks,
  id: Hash,
  deposit: Deposit,
): CheckedPayment {
  const hold = matchDeposit(tabs.settings, hooks.requirements, deposit)
  if (hold.paymentHash !== id)
    throw refuse('The deposit is not the one that this offer asks for, or `tab` is not its hash.')

  const { payer, maxAmount } = hold.paymentInfo
  return {
    payer: { kind: 'tab', payer, deposit: maxAmount },
    async begin() {
      await hooks.verify()
      const transaction = await tabs.once(`open ${id} ${deposit.signature}`, async () =>
        (await tabs.find(id)) ? '' : fundAndOpen(tabs, hold),
      )
      return acknowledge(settlementOf(tabs, hold, maxAmount, { transaction }))
    },
  }
}

/** A deposit buys no request, so one that was presented before has nothing to replay, and can be begun again. */
export async function findDeposit(
  { settings }: TabService,
  id: Hash,
): Promise<StoredSale | undefined> {
  if (!(await settings.sales.find(id))?.requestDigest) return undefined
  return { name: `Tab ${id}`, isSameRequest: true, state: 'unfunded', head: null, body: null }
}

/** The payer chooses the amount, the salt and the signature's expiry. All else is taken from the offer. */
function matchDeposit(
  { terms, deployment }: Settings,
  offered: PaymentRequirements,
  { paymentInfo: chosen, signature }: Deposit,
): SignedHold {
  const tabOffer = parseTabOffer(offered)
  const { closeBy } = parseTabTerms(chosen)
  if (chosen.maxAmount < tabOffer.amount || chosen.maxAmount >= 2n ** 96n)
    throw refuse(`The deposit must be from ${tabOffer.amount} units, one request, to 2^96 - 1.`)
  if (closeBy >= 2 ** 40) throw refuse("The salt does not hold a tab's terms.")

  const requirements = depositRequirements(tabOffer, terms, { amount: chosen.maxAmount, closeBy })
  const paymentInfo = paymentInfoOf(parseOffer(requirements), chosen)
  const isPermit2 = tabOffer.extra.assetTransferMethod === 'permit2'
  return {
    paymentInfo,
    paymentHash: computePaymentInfoHash(paymentInfo, deployment),
    tokenCollector: isPermit2 ? deployment.permit2Collector : deployment.erc3009Collector,
    collectorData: signature,
    requirements,
  }
}

async function fundAndOpen(tabs: TabService, hold: SignedHold): Promise<string> {
  const { settings } = tabs
  const { paymentHash: id, paymentInfo, requirements } = hold
  const now = await settings.clock()
  const endsAt = checkDuration(settings, paymentInfo, now)
  checkLifetime(settings, paymentInfo, now)
  await requireAuthority(settings, paymentInfo.receiver).catch((error: unknown) => {
    throw error instanceof InvalidInputError ? refuse(error.shortMessage) : error
  })

  const sale = {
    id,
    paymentInfo: serializePaymentInfo(paymentInfo),
    requestDigest: zeroHash,
    dueAt: giveUpTime(paymentInfo.preApprovalExpiry),
  }
  const isNew = paymentInfo.preApprovalExpiry > now && (await settings.sales.open(sale))
  if (!isNew && !(await settings.sales.find(id))) checkExpiry(paymentInfo, now)

  const credential = writeCredential(parseOffer(requirements), hold, 0n, settings.deployment)
  const payload = { x402Version: 2, accepted: requirements, payload: credential }
  const { transaction } = await fund(tabs, hold, { payload, requirements })

  await tabs.gasBudget.noteTab(id, paymentInfo.payer)
  await settings.tabAccounts.open(id, { endsAt, now: await settings.clock('recent') })
  if (await tabs.find(id)) return transaction
  throw refuse('The deposit came too late, and goes back to the payer.')
}

/** When the tab stops taking vouchers. */
function checkDuration({ tabs }: Settings, paymentInfo: PaymentInfo, now: number): number {
  const endsAt = parseTabTerms(paymentInfo).closeBy - tabs.closeWindowSeconds
  if (endsAt > now && endsAt <= now + tabs.maxDurationSeconds + CLOCK_TOLERANCE_SECONDS)
    return endsAt
  throw refuse(
    `By the chain's clock the tab would last ${endsAt - now} s, and it can last up to ${formatDuration(tabs.maxDurationSeconds)}.`,
  )
}
