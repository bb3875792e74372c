import { sleep } from '@recourse/core/internal/chain'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { Hash } from 'viem'
import type { Caller } from '../paywall/visit.js'
import type { SaleRecord } from '../store/sales.js'
import type { Answer } from './answer.js'

const WAIT_MS = 5000
const POLL_MS = 100

/** The record of a payment that was presented before. It throws if that was with another request. */
export async function findSale(
  { settings, incoming }: Caller,
  id: Hash,
): Promise<SaleRecord | undefined> {
  const record = await settings.sales.find(id)
  if (!record?.requestDigest) return undefined
  if (record.requestDigest === incoming.digest) return record

  throw new HttpError(
    409,
    'payment_already_used',
    `Payment ${id} is bound to a request with another method, path or body.`,
  )
}

/** What was answered to the first presentation of a payment, for which it waits a little. */
export async function storedAnswer(caller: Caller, id: Hash): Promise<Answer> {
  const deadline = Date.now() + WAIT_MS
  let record = await findSale(caller, id)
  for (; record?.state === 'serving'; record = await findSale(caller, id)) {
    if (Date.now() > deadline) {
      const message = 'The first request with this payment is still running. Send this one again.'
      throw new HttpError(503, 'request_in_progress', message)
    }
    await sleep(POLL_MS)
  }

  if (!record?.head || (record.state === 'failed' && !record.body)) throw notServed(id)
  const { status } = record.head
  const headers = new Headers(record.head.headers)
  if (record.body) return { status, headers, bytes: Buffer.from(record.body) }

  throw new HttpError(
    410,
    'response_not_kept',
    `Payment ${id} was served, and its response was too large, too old or cut short to be sent again.`,
    { receipt: headers.get(RECEIPT_HEADER) ?? undefined },
  )
}

export function notServed(id: Hash): HttpError {
  return new HttpError(410, 'payment_refunded', `Payment ${id} was not served, and is not charged.`)
}
