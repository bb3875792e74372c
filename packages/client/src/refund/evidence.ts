import {
  ArbiterApiError,
  createArbiterApi,
  type EvidenceFile,
  serializeReceipt,
  submitEvidence,
} from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { CID } from 'multiformats/cid'
import { code } from 'multiformats/codecs/raw'
import { sha256 } from 'multiformats/hashes/sha2'
import { stringToBytes } from 'viem'
import type { Payer } from '../payer.js'
import type { EscrowPayment } from '../payment.js'
import { type Grievance, MAX_GRIEVANCES } from './grievance.js'
import { insist } from './subject.js'

/** The most that an arbiter's service takes. */
const MAX_FILE_BYTES = 5 * 1024 * 1024
/** It opens a case once the request is some blocks deep. */
const CASE_POLLS = 40
const CASE_POLL_MS = 500

/** Names the first receipt on chain, and gives the arbiter's service the rest. Returns what did not work. */
export async function fileEvidence(
  payer: Payer,
  payment: EscrowPayment,
  grievances: readonly Grievance[],
): Promise<string[]> {
  const faults: string[] = []
  const steps = [
    ['The receipt was not named on chain', nameReceipt],
    ["The arbiter's service was not told", tellArbiter],
  ] as const
  for (const [failure, step] of steps) {
    await step(payer, payment, grievances.slice(0, MAX_GRIEVANCES)).catch((cause: unknown) => {
      const error = describeError(cause)
      payer.logger?.warn({ paymentHash: payment.paymentHash, error }, failure)
      faults.push(`${failure}: ${error}`)
    })
  }
  return faults
}

async function nameReceipt(
  payer: Payer,
  payment: EscrowPayment,
  grievances: Grievance[],
): Promise<void> {
  const receipt = grievances.find((grievance) => grievance.receipt)?.receipt
  if (!receipt) return
  const cid = CID.createV1(code, await sha256.digest(stringToBytes(serializeReceipt(receipt))))
  await insist(payer, payment, (via) =>
    submitEvidence(payer.walletClient, { ...via, cid: `${cid}` }),
  )
}

async function tellArbiter(
  payer: Payer,
  payment: EscrowPayment,
  grievances: Grievance[],
): Promise<void> {
  const { paymentHash } = payment
  const url = payer.arbiterUrl ?? payment.arbiterUrl
  if (!url || grievances.length === 0) return
  const { walletClient } = payer
  const send = payer.arbiterUrl ? fetch : payer.fetch
  // One deadline for all of the calls, since the merchant may have named a service that stalls each.
  const signal = AbortSignal.timeout(payer.timeoutSeconds * 1000)
  const api = createArbiterApi({
    url,
    walletClient,
    fetch: (input, init) => send(input, { ...init, signal }),
  })

  for (let polls = CASE_POLLS; ; await sleep(CASE_POLL_MS)) {
    try {
      await api.getCase(paymentHash)
      break
    } catch (error) {
      if (!(error instanceof ArbiterApiError && error.status === 404) || --polls === 0) throw error
    }
  }
  for (const grievance of grievances) {
    await api.addNote(paymentHash, grievance.reason)
    for (const file of filesOf(grievance)) await api.addEvidence(paymentHash, file)
  }
}

function filesOf({ receipt, body }: Grievance): EvidenceFile[] {
  const files: EvidenceFile[] = []
  if (receipt)
    files.push({
      name: 'receipt',
      contentType: 'text/plain',
      bytes: stringToBytes(serializeReceipt(receipt)),
    })
  if (body && body.bytes.length > 0 && body.bytes.length <= MAX_FILE_BYTES)
    files.push({ name: 'response', bytes: body.bytes, contentType: body.contentType.slice(0, 200) })
  return files
}
