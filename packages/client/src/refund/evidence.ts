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
import { sendWithRelayFallback } from './action-parameters.js'
import { type FailedResponse, MAX_FAILED_RESPONSES } from './failed-response.js'

/** The most that an arbiter's service takes. */
const MAX_FILE_BYTES = 5 * 1024 * 1024
/** It opens a case once the request is some blocks deep. */
const CASE_POLLS = 40
const CASE_POLL_MS = 500

/** Submits the first receipt's content id on chain, and sends the evidence to the arbiter's service. Returns what failed. */
export async function fileEvidence(
  payer: Payer,
  payment: EscrowPayment,
  failedResponses: readonly FailedResponse[],
): Promise<string[]> {
  const faults: string[] = []
  const steps = [
    ['The receipt was not named on chain', submitReceiptCid],
    ["The arbiter's service was not told", sendToArbiter],
  ] as const
  for (const [failure, step] of steps) {
    await step(payer, payment, failedResponses.slice(0, MAX_FAILED_RESPONSES)).catch(
      (cause: unknown) => {
        const error = describeError(cause)
        payer.logger?.warn({ paymentHash: payment.paymentHash, error }, failure)
        faults.push(`${failure}: ${error}`)
      },
    )
  }
  return faults
}

async function submitReceiptCid(
  payer: Payer,
  payment: EscrowPayment,
  failedResponses: FailedResponse[],
): Promise<void> {
  const receipt = failedResponses.find((failedResponse) => failedResponse.receipt)?.receipt
  if (!receipt) return
  const cid = CID.createV1(code, await sha256.digest(stringToBytes(serializeReceipt(receipt))))
  await sendWithRelayFallback(payer, payment, (via) =>
    submitEvidence(payer.walletClient, { ...via, cid: `${cid}` }),
  )
}

async function sendToArbiter(
  payer: Payer,
  payment: EscrowPayment,
  failedResponses: FailedResponse[],
): Promise<void> {
  const { paymentHash } = payment
  const url = payer.arbiterUrl ?? payment.arbiterUrl
  if (!url || failedResponses.length === 0) return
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
  for (const failedResponse of failedResponses) {
    await api.addNote(paymentHash, failedResponse.reason)
    for (const file of filesOf(failedResponse)) await api.addEvidence(paymentHash, file)
  }
}

function filesOf({ receipt, body }: FailedResponse): EvidenceFile[] {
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
