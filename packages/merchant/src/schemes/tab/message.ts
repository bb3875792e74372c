import type { Voucher } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { recoverSigner } from '@recourse/core/internal/payment'
import {
  networkOf,
  PaymentRejection,
  type TabPayload,
  TabRejectionReason,
  tabPayloadSchema,
  voucherType,
} from '@recourse/core/internal/x402'
import type { PaymentPayload, SettleResponse } from '@x402/core/types'
import type { Hash } from 'viem'
import type { Reply } from '../../sale/reply.js'
import { invalidPayload } from '../../sale/request.js'
import { settlementHeader } from '../x402-messages.js'
import type { KnownTab, TabService } from './service.js'

/** A payload that opens a tab, or one with a voucher. */
export type TabMessage = Pick<TabPayload, 'tab' | 'settlement'> &
  ({ deposit: NonNullable<TabPayload['deposit']> } | { voucher: Voucher })

export function readMessage({ payload }: PaymentPayload): TabMessage {
  try {
    const { deposit, voucher, ...rest } = parseInput(tabPayloadSchema, payload, 'tab payload')
    if (deposit && !voucher) return { ...rest, deposit }
    if (voucher && !deposit) return { ...rest, voucher }
  } catch (error) {
    throw invalidPayload(describeError(error))
  }
  throw invalidPayload('A tab payload has either a deposit or a voucher.')
}

/** The tab whose key signed this voucher. */
export async function authenticate(
  tabs: TabService,
  id: Hash,
  voucher: Voucher,
): Promise<KnownTab> {
  const tab = await tabs.find(id)
  if (!tab) throw PaymentRejection.relayed(TabRejectionReason.closed, `There is no tab ${id} here.`)

  const { deployment, terms } = tabs.settings
  const domain = { chainId: deployment.chainId, operator: terms.operatorAddress }
  const { total, sequence, signature } = voucher
  const digest = voucherType.hash(domain, { tab: id, total, sequence })
  if ((await recoverSigner(digest, signature)) === tab.voucherKey) return tab
  throw PaymentRejection.relayed(
    TabRejectionReason.signature,
    `The voucher is not signed by ${tab.voucherKey}.`,
  )
}

export function settlementOf(
  { settings }: TabService,
  { paymentHash, paymentInfo }: Omit<KnownTab, 'voucherKey'>,
  amount: bigint,
  { transaction = '', credited }: { transaction?: string; credited?: bigint },
): SettleResponse {
  return {
    success: true,
    transaction,
    network: networkOf(settings.deployment.chainId),
    payer: paymentInfo.payer,
    amount: `${amount}`,
    extra: { paymentHash, credited: credited?.toString() },
  }
}

/** The answer to opening or closing a tab, for which no handler runs. */
export function acknowledge(settlement: SettleResponse): Reply {
  const headers = new Headers({ ...settlementHeader(settlement), 'Cache-Control': 'no-store' })
  return { status: 204, headers, body: null }
}
