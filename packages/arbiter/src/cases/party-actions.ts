import {
  type Case,
  type CaseEntry,
  type CaseFile,
  type EvidenceFile,
  getEvidence,
  InvalidReceiptError,
  parseReceipt,
  verifyReceipt,
} from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { describePayment, type PaymentSnapshot } from '@recourse/core/internal/payment'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Address, Hash } from 'viem'
import { type ArbiterContext, termsFor } from '../service/context.js'
import { cidOf, putContent } from '../store/content.js'
import { rulesFor, saveTransition, timelineOf, toCase, toEntry } from './record.js'
import type { CaseRules, CaseTransition } from './rules.js'

export type Caller = { address: Address; isReviewer: boolean }

/** For each party, so that neither can crowd out the other. */
const MAX_ENTRIES = { note: 50, evidence: 20 }

export function maySee(
  { address, isReviewer }: Caller,
  parties: { payer: Address; receiver: Address },
): boolean {
  return isReviewer || address === parties.payer || address === parties.receiver
}

/** Another's case is as absent as none. */
export async function findCase(
  { tasks }: ArbiterContext,
  caller: Caller,
  key: Hash,
): Promise<Case> {
  const [task] = await tasks.find([key])
  if (task?.kind === 'case' && maySee(caller, task)) return toCase(task)
  throw new HttpError(
    404,
    'not_found',
    `You have no case ${key}. A new request takes a few blocks to appear.`,
  )
}

async function snapshotOf(
  context: ArbiterContext,
  { paymentHash, paymentInfo }: Case,
): Promise<PaymentSnapshot> {
  const terms = await termsFor(context, paymentInfo)
  if (!terms) throw new HttpError(404, 'not_found', 'This arbiter no longer serves the payment.')
  return context.readSnapshot({ paymentHash, paymentInfo, terms })
}

export async function readCaseFile(context: ArbiterContext, found: Case): Promise<CaseFile> {
  const { key, paymentInfo, nonce } = found
  const [timeline, snapshot, onChainEvidence, now] = await Promise.all([
    timelineOf(context, key),
    snapshotOf(context, found),
    getEvidence(context.publicClient, { paymentInfo, nonce, deployment: context.deployment }),
    context.clock('recent'),
  ])
  return { ...found, timeline, onChainEvidence, amounts: describePayment(snapshot, now).amounts }
}

/** Applies a transition to the case as it now is, even if the service changes it at the same moment. */
export async function transitionCase(
  context: ArbiterContext,
  caller: Caller,
  key: Hash,
  transition: (found: Case, rules: CaseRules) => CaseTransition,
): Promise<Case> {
  for (;;) {
    const found = await findCase(context, caller, key)
    const saved = await saveTransition(
      context,
      transition(
        found,
        rulesFor(context, await snapshotOf(context, found), found.nonce, await context.clock()),
      ),
    )
    if (saved) return saved
  }
}

export async function addNote(
  context: ArbiterContext,
  { address }: Caller,
  found: Case,
  text: string,
): Promise<CaseEntry> {
  return append(context, found, { at: await context.clock(), actor: address, type: 'note', text })
}

export async function addEvidence(
  context: ArbiterContext,
  { address }: Caller,
  found: Case,
  { bytes, ...about }: EvidenceFile,
): Promise<CaseEntry> {
  const entry = {
    at: await context.clock(),
    actor: address,
    type: 'evidence',
    file: { ...about, cid: await cidOf(bytes), size: bytes.length },
    receipt: await receiptIn(context, found, bytes),
  } as const
  await append(context, found, entry, bytes)
  await context.pin(entry.file.cid)
  return entry
}

type PartyEntry = CaseEntry & { type: keyof typeof MAX_ENTRIES }

async function append(
  { tasks }: ArbiterContext,
  found: Case,
  entry: PartyEntry,
  file?: Uint8Array,
): Promise<CaseEntry> {
  await tasks.append(found.key, wire.toWire(entry), async (entries, tx) => {
    checkEntry(found, entry, entries.map(toEntry))
    if (file) await putContent(tx, file)
  })
  return entry
}

function checkEntry({ stage }: Case, { actor, type }: PartyEntry, timeline: CaseEntry[]): void {
  if (stage === 'closed') throw new HttpError(409, 'wrong_stage', 'The case is closed.')
  if (
    timeline.filter((entry) => entry.actor === actor && entry.type === type).length >=
    MAX_ENTRIES[type]
  )
    throw new HttpError(
      409,
      'too_many_entries',
      `A party may add ${MAX_ENTRIES[type]} entries of type "${type}" to a case.`,
    )
}

/** A file is a receipt if it holds the value of a `Delivery-Receipt` header. */
async function receiptIn(
  { publicClient, deployment }: ArbiterContext,
  { paymentInfo }: Case,
  bytes: Uint8Array,
): Promise<CaseEntry['receipt']> {
  let receipt: ReturnType<typeof parseReceipt>
  try {
    receipt = parseReceipt(new TextDecoder().decode(bytes.subarray(0, 8192)).trim())
  } catch {
    return undefined
  }

  const valid = await verifyReceipt(publicClient, { receipt, paymentInfo, deployment }).then(
    () => true,
    (error: unknown) => (error instanceof InvalidReceiptError ? false : Promise.reject(error)),
  )
  return { valid, status: receipt.status, bodyDigest: receipt.bodyDigest }
}
