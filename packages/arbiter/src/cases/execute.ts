import {
  authCaptureEscrowAbi,
  type Case,
  type CaseEntry,
  ContractError,
  denyRequest,
  getEvidence,
  refund,
  refundInEscrow,
  submitEvidence,
} from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { min } from '@recourse/core/internal/chain'
import { keptByMerchant, type PaymentSnapshot } from '@recourse/core/internal/payment'
import { isAddressEqual, parseEventLogs } from 'viem'
import type { ArbiterContext } from '../service/context.js'
import { putContent } from '../store/content.js'
import { paidIn } from './rules.js'

type Decision = NonNullable<Case['decision']>

export const caseTag = ({ key }: Case): string => `case ${key}`
const rulingTag = ({ key, revision }: Case): string => `ruling ${key} ${revision}`

/** The ruling names the revision that was judged, so it fails if the payer has changed the request meanwhile. */
export async function execute(
  context: ArbiterContext,
  found: Case,
  { amount }: Decision,
  { amounts }: PaymentSnapshot,
): Promise<void> {
  const { paymentInfo, nonce, revision } = found
  const client = context.sender.clientFor([caseTag(found), rulingTag(found)])
  const request = { paymentInfo, nonce, revision, deployment: context.deployment }

  if (amount === 0n) await denyRequest(client, request)
  else if (nonce === 0n && amounts.held > 0n)
    await refundInEscrow(client, { ...request, amount: min(amount, amounts.held) })
  else
    await refund(client, {
      ...request,
      amount: min(amount, await keptByMerchant(context.publicClient, found, amounts.released)),
    })
}

/** Our transaction that ruled on this request, even from before a restart. */
export async function findExecution(
  { sender, deployment }: ArbiterContext,
  found: Case,
): Promise<Case['execution']> {
  for (const transaction of await sender.tagged([rulingTag(found)], 'mined')) {
    const { status, transactionHash, logs } = await sender.wait(transaction)
    if (status !== 'success') continue

    const repaid = parseEventLogs({
      abi: authCaptureEscrowAbi,
      eventName: ['PaymentVoided', 'PaymentRefunded'],
      logs: logs.filter(({ address }) => isAddressEqual(address, deployment.escrow)),
    })
    // A void also returns what a tab's merchant never claimed, which is no part of the award.
    const unclaimed = found.paymentInfo.maxAmount - paidIn(found)
    const amount = repaid.reduce(
      (sum, { eventName, args }) =>
        sum + args.amount - (eventName === 'PaymentVoided' ? unclaimed : 0n),
      0n,
    )
    return { transactionHash, amount }
  }
  return undefined
}

/** Stores the reasons for a ruling, and puts their content id on chain, once. */
export async function publish(
  context: ArbiterContext,
  found: Case,
  decision: Decision,
  now: number,
): Promise<CaseEntry> {
  const { publicClient, deployment, runtime, sender, arbiter } = context
  const { key, paymentHash, paymentInfo, nonce, revision } = found
  const document = {
    chainId: deployment.chainId,
    paymentHash,
    key,
    revision,
    requested: found.amount,
    ...decision,
    execution: found.execution,
  }
  const bytes = new TextEncoder().encode(wire.toWire(document))
  const cid = await putContent(runtime.db, bytes)
  await context.pin(cid)

  const request = { paymentInfo, nonce, deployment }
  const entry: CaseEntry = {
    at: now,
    type: 'published',
    file: { cid, name: 'ruling.json', contentType: 'application/json', size: bytes.length },
  }
  const onChain = await getEvidence(publicClient, request)
  if (onChain.some((evidence) => evidence.cid === cid && evidence.submitter === arbiter))
    return entry
  try {
    return {
      ...entry,
      transactionHash: await submitEvidence(sender.clientFor([caseTag(found)]), {
        ...request,
        cid,
      }),
    }
  } catch (error) {
    // Its entries are used up. The case must still close.
    if (error instanceof ContractError) return { ...entry, text: error.shortMessage }
    throw error
  }
}
