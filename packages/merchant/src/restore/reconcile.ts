import {
  getTerms,
  InvalidInputError,
  isContractError,
  type OperatorTerms,
  type PaymentInfo,
  parsePaymentInfo,
  serializePaymentInfo,
} from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { computeOperatorAddress, readSnapshots } from '@recourse/core/internal/payment'
import type { Address, Hash } from 'viem'
import * as z from 'zod'
import { type Merchant, type MerchantConfig, merchantOn } from '../merchant.js'
import type { LostSale, OpenAtBackup, RestoreStore } from '../store/restore.js'
import { decideOutcome, type RestoreOutcome } from './decide.js'
import { findHolds, type Hold } from './holds.js'
import { withRestoreStore } from './open.js'

const DAY = 86_400
/** For a database whose clock is ahead of the chain's, and a payment that its payer funded before presenting it. */
const MARGIN_SECONDS = 3600
const PAYMENTS_PER_READ = 100

const optionsSchema = z.object({
  /** A time, in Unix seconds, that is not after the backup. Default: that of the last sale in the database. */
  since: z.int().min(0).optional(),
  /** How long a payment that is in doubt waits for `markServed`, before a keeper refunds it. Default: a day. */
  refundAfterSeconds: z
    .int()
    .min(0)
    .max(7 * DAY)
    .default(DAY),
})

export type ReconcileConfig = MerchantConfig & z.input<typeof optionsSchema>

/** A payment that went on after the backup. */
export type RestoredPayment = {
  paymentHash: Hash
  paymentInfo: PaymentInfo
  outcome: RestoreOutcome
  /** In the token's smallest unit: what you keep of a payment that is `kept`, and the most that you lose of any other. */
  amount: bigint
}

export type RestoreReport = {
  /** From when the chain was searched, in Unix seconds like `refundAt`. */
  since: number
  /** When keepers begin to refund the payments that are `in_doubt`. */
  refundAt: number
  payments: RestoredPayment[]
}

type Run = { merchant: Merchant; store: RestoreStore; since: number; now: number; wait: number }

/**
 * Brings a database that was restored from a backup in line with the chain, so that no payment buys twice. Call it
 * with the paywall's configuration, while every paywall and keeper on that database is stopped. It is safe to repeat.
 *
 * @returns What becomes of each payment that went on after the backup, on every operator that the database has sold on.
 * @throws InvalidInputError if the configuration is wrong, or the database has no sale for this receiver and `since` is not given.
 * @example
 * const { payments } = await reconcileRestore({ publicClient, walletClient, operatorAddress })
 * const losses = payments.filter(({ outcome }) => outcome !== 'kept')
 */
export async function reconcileRestore(config: ReconcileConfig): Promise<RestoreReport> {
  const options = parseInput(optionsSchema, config, 'configuration')

  return withRestoreStore(config, async (store, merchant) => {
    const lastSales = await store.lastSales()
    const lastSale = Math.max(0, ...lastSales.map(({ at }) => Math.floor(Number(at) / 1000)))
    if (lastSale === 0 && options.since === undefined) {
      throw new InvalidInputError(
        `The database has no sale for the receiver ${merchant.receiver}.`,
        {
          details:
            'Check that it is the restored one, and name the receiver if the key is a delegate. If the backup is older than the first sale, give its time as `since` (--since).',
        },
      )
    }
    const since = Math.max(0, (options.since ?? lastSale) - MARGIN_SECONDS)
    const operators = await withTabOperators(merchant, [
      merchant.terms.operatorAddress,
      ...lastSales.map(({ operator }) => operator),
    ])
    // A key can be the delegate of several receivers. One with sales of its own here has its own run.
    const others = await store.otherMerchants()
    const holds = (await findHolds(merchant, [...operators.keys()], since)).filter(
      ({ paymentInfo }) => !others.includes(paymentInfo.receiver),
    )

    const now = await merchant.clock()
    const run = { merchant, store, since, now, wait: options.refundAfterSeconds }
    const payments: RestoredPayment[][] = []
    for (const [address, terms] of operators) {
      const own = holds.filter(({ paymentInfo }) => paymentInfo.operator === address)
      payments.push(await reconcileOperator(run, terms, own))
    }
    return { since, refundAt: now + run.wait, payments: payments.flat() }
  })
}

/** A marketplace's first tab may have come after the backup. */
async function withTabOperators(
  { publicClient, deployment }: Merchant,
  addresses: Address[],
): Promise<Map<Address, OperatorTerms>> {
  const operators = new Map<Address, OperatorTerms>()
  for (const operatorAddress of new Set(addresses)) {
    const terms = await getTerms(publicClient, { operatorAddress, deployment }).catch(
      (error: unknown) => {
        // It is another factory's, as before a change of address book, so no paywall of this one takes its payments.
        if (isContractError(error, 'NotGenuine')) return undefined
        throw error
      },
    )
    if (!terms) continue
    operators.set(operatorAddress, terms)
    if (terms.kind !== 'marketplace') continue

    const tab = await computeOperatorAddress(publicClient, { deployment }, 'tab', terms)
    operators.set(tab, { ...terms, kind: 'tab', operatorAddress: tab })
  }
  return operators
}

async function reconcileOperator(
  run: Run,
  terms: OperatorTerms,
  holds: Hold[],
): Promise<RestoredPayment[]> {
  const { merchant, store, now } = run
  const operator = terms.operatorAddress
  await store.markOpenTabs(operator)
  const open = await store.openAtBackup(operator)
  const claims = await cutTabs(merchantOn(merchant, terms), open)
  const served = new Set(open.flatMap(({ id, state }) => (state === 'served' ? id : [])))

  const payments: RestoredPayment[] = []
  for (const batch of inBatches(await affectedHolds(run, open, holds))) {
    const known = batch.map((hold) => ({ ...hold, terms }))
    const lost: LostSale[] = []
    for (const snapshot of await readSnapshots(merchant.publicClient, merchant.deployment, known)) {
      const { paymentHash: id, paymentInfo, amounts } = snapshot
      // No handler runs before its payment is funded, so this one has bought nothing, and its payer may try again.
      if (!amounts.funded) continue

      const record = { isServed: served.has(id), claim: claims.get(id) }
      const { outcome, amount } = decideOutcome(record, snapshot, now)
      payments.push({ paymentHash: id, paymentInfo, outcome, amount })
      lost.push({
        id,
        paymentInfo: serializePaymentInfo(paymentInfo),
        state: record.isServed || outcome === 'kept' ? 'served' : 'abandoned',
        waitSeconds: outcome === 'in_doubt' ? run.wait : 0,
      })
    }
    await store.recordLost(operator, lost, now)
  }
  return payments
}

/** Stops the tabs that were open, since their later vouchers could be spent again, and returns their claims. */
async function cutTabs(
  { tabAccounts: accounts }: Merchant,
  open: OpenAtBackup[],
): Promise<Map<Hash, bigint>> {
  const claims = new Map<Hash, bigint>()

  for (const ids of inBatches(open.flatMap(({ id, hasTab }) => (hasTab ? id : [])))) {
    await accounts.stop(ids)
    for (const id of ids) await accounts.fixClaim(id, 'abandon')
    for (const [id, { claim }] of await accounts.claims(ids)) claims.set(id, claim)
  }
  return claims
}

/** The sales that were open at the backup, and the holds that it lacks. */
async function affectedHolds(
  { store, since }: Run,
  open: OpenAtBackup[],
  holds: Hold[],
): Promise<Hold[]> {
  const affected = open.flatMap(({ id: paymentHash, state, paymentInfo: text }) => {
    const paymentInfo = parsePaymentInfo(text)
    // No paywall takes a signature that has expired, so this hold stays subject to the keeper's `unknownHolds`.
    const isStranger = state === 'unknown' && paymentInfo.preApprovalExpiry < since
    return isStranger ? [] : { paymentHash, paymentInfo }
  })
  for (const batch of inBatches(holds)) {
    const recorded = await store.recorded(batch.map(({ paymentHash }) => paymentHash))
    affected.push(...batch.filter(({ paymentHash }) => !recorded.has(paymentHash)))
  }
  return affected
}

function* inBatches<Item>(items: Item[]): Generator<Item[]> {
  for (let start = 0; start < items.length; start += PAYMENTS_PER_READ)
    yield items.slice(start, start + PAYMENTS_PER_READ)
}
