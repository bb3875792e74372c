import { findReceipt, sleep } from '@recourse/core/internal/chain'
import type { SettleResponse } from '@x402/core/types'
import { isHash } from 'viem'
import type { UpstreamHooks } from '../sale/upstream.js'
import type { SchemeContext } from './context.js'
import { findTransfer, type Transfer } from './exact-transfer.js'
import {
  askToSettle,
  type FacilitatorReport,
  LAG_POLL_MS,
  noReport,
  pending,
} from './facilitator-report.js'

/** Has the facilitator send a signed transfer, and then believes the chain alone. */
export async function settleTransfer(
  context: SchemeContext,
  hooks: UpstreamHooks,
  transfer: Transfer,
): Promise<SettleResponse> {
  const { settings, gasBudget } = context
  const { network, amount } = hooks.requirements
  const { id, from: payer } = transfer
  const proofOf = (transaction: string) => ({ success: true, transaction, network, amount, payer })

  // The chain comes first, since a retry may find the payment made.
  const earlier = await findTransfer(settings, transfer, false)
  if (earlier) return proofOf(earlier)

  const report = (await gasBudget.maySend(id, payer))
    ? await askToSettle(context, hooks)
    : noReport()
  for (let isLast = false; !isLast; await sleep(LAG_POLL_MS)) {
    isLast = Date.now() > report.waitUntil
    const transaction = await findTransfer(settings, transfer, true)
    if (transaction) return proofOf(transaction)
  }
  const isReverted = await hasReverted(context, report)
  if (isReverted) await gasBudget.noteRevert(id, payer)

  // The payer is asked to sign again only if this signature cannot be on its way into a block.
  try {
    if (report.rejection || isReverted) await hooks.verify()
  } catch (error) {
    // It also fails for a transfer that has just been mined.
    const transaction = await findTransfer(settings, transfer, true)
    if (transaction) return proofOf(transaction)
    throw error
  }
  throw pending(report)
}

async function hasReverted(
  { settings }: SchemeContext,
  { transaction }: FacilitatorReport,
): Promise<boolean> {
  const receipt = isHash(transaction) && (await findReceipt(settings.publicClient, transaction))
  return typeof receipt === 'object' && receipt.status === 'reverted'
}
