// Sells one request for a voucher, without a word to the chain.
import type { Voucher } from '@recourse/core'
import { PaymentRejection, RECEIPT_HEADER, TabRejectionReason } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import { digestOf } from '../../digest.js'
import { signReceipt, termsHashOf } from '../../sale/receipt.js'
import { storedHead } from '../../sale/reply.js'
import type { PaidRequest } from '../../sale/request.js'
import type { CheckedPayment, OpenSale, StoredSale } from '../../sale/scheme.js'
import type { UpstreamHooks } from '../../sale/upstream.js'
import { settlementHeader } from '../x402-messages.js'
import { settlementOf } from './message.js'
import type { KnownTab, TabService } from './service.js'

export async function checkVoucher(
  tabs: TabService,
  request: PaidRequest,
  hooks: UpstreamHooks,
  tab: KnownTab,
  voucher: Voucher,
): Promise<CheckedPayment> {
  const { tabAccounts, token, storeSeconds } = tabs.settings
  const { paymentHash, paymentInfo } = tab
  const price = await request.price()
  if (paymentInfo.receiver !== price.receiver || paymentInfo.token !== token.address)
    throw PaymentRejection.relayed(
      TabRejectionReason.price,
      'This route pays another receiver, or in another token.',
    )
  if (voucher.total > paymentInfo.maxAmount)
    throw PaymentRejection.relayed(TabRejectionReason.total, 'The total is more than the deposit.')

  const payment = { kind: 'tab', payer: paymentInfo.payer, paymentHash, paymentInfo } as const
  const key = { tab: paymentHash, sequence: voucher.sequence }

  async function begin(): Promise<OpenSale> {
    await hooks.verify()
    const booking = await tabAccounts.beginCharge(
      paymentHash,
      voucher,
      price.amount,
      await request.digest(),
    )
    if (booking.result === 'closed')
      throw PaymentRejection.relayed(
        TabRejectionReason.closed,
        `Tab ${paymentHash} takes no more vouchers.`,
      )
    if (booking.result !== 'booked')
      throw PaymentRejection.relayed(
        TabRejectionReason.total,
        'The total does not cover what is owed with this request.',
      )

    const credited = booking.credited ?? 0n
    const inFull = settlementOf(tabs, tab, price.amount, { credited })
    tabs.running.add(key)
    return {
      payment,
      price,
      // The headers of a stream state the full price, which would be wrong for an error.
      streams: 'ifCharged',
      upstream: { hooks, settlement: inFull },
      release: () => tabs.running.delete(key),
      proofInFull: () => settlementHeader(inFull),

      async finish({ isServed, charged, response }) {
        const { body } = response
        // A receipt would be most of the row, and a retry can have it signed again.
        const kept = body
          ? {
              head: { ...storedHead(response, RECEIPT_HEADER), termsHash: termsHashOf(price) },
              body,
            }
          : undefined
        const outcome = { price: price.amount, charged, kept, keepSeconds: storeSeconds }
        const ended = await tabAccounts.endCharge(key, outcome)
        // Another process has taken this one for dead, and credited the price. The retry will say so.
        if (ended.result !== 'booked')
          throw new HttpError(503, 'not_ready', 'Send the request again.')

        const settlement = settlementOf(tabs, tab, charged, {
          credited: ended.credited ?? credited,
        })
        return { headers: settlementHeader(settlement), ended: { payment, isServed, charged } }
      },
    }
  }

  return { payer: { kind: 'tab', payer: paymentInfo.payer }, begin }
}

export async function findCharge(
  tabs: TabService,
  request: PaidRequest,
  tab: KnownTab,
  { sequence }: Voucher,
): Promise<StoredSale | undefined> {
  const record = await tabs.settings.tabAccounts.findCharge({ tab: tab.paymentHash, sequence })
  if (!record) return undefined

  const { charged, head, body, requestDigest } = record
  return {
    name: `Voucher ${sequence}`,
    isSameRequest: requestDigest === (await request.digest()),
    state: charged === null ? 'running' : charged === 0n ? 'failed' : 'served',
    head,
    body,
    async prove() {
      const headers = settlementHeader(settlementOf(tabs, tab, charged ?? 0n, record))
      if (head && body) {
        const { status, termsHash } = head
        const claims = { requestDigest, status, bodyDigest: digestOf(body), termsHash }
        headers[RECEIPT_HEADER] = await signReceipt(tabs.settings, tab, claims)
      }
      return { headers }
    },
  }
}
