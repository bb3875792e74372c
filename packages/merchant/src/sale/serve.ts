import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { type Hash, zeroHash } from 'viem'
import { digestOf } from '../digest.js'
import { runHandler, type SaleHandler } from './handler.js'
import { signReceipt, termsHashOf } from './receipt.js'
import { type BufferedResponse, isSuccess, type Reply, setHeaders, toReply } from './reply.js'
import type { PaidRequest } from './request.js'
import { createMeter, type Sale } from './sale.js'
import type { OpenSale } from './scheme.js'
import type { Settings } from './settings.js'
import { type BodyEnd, watchStream } from './stream.js'

/**
 * Runs the handler of a sale that has begun, and finishes the sale. A whole response is stored before it leaves, and a
 * stream before it ends. The one rule: a sale is served if its status is under 400 and the merchant did not break its body off.
 */
export async function serve(
  settings: Settings,
  request: PaidRequest,
  open: OpenSale,
  handler: SaleHandler,
): Promise<Reply> {
  const { payment, price, upstream } = open
  const meter = createMeter(settings, payment, price?.amount ?? 0n)

  async function addReceipt(
    { status, headers }: BufferedResponse,
    bodyDigest: Hash,
  ): Promise<void> {
    if (!payment.paymentInfo) return
    const claims = {
      requestDigest: await request.digest(),
      status,
      bodyDigest,
      termsHash: termsHashOf(price),
    }
    headers.set(RECEIPT_HEADER, await signReceipt(settings, payment, claims))
  }

  async function finish(response: BufferedResponse, { how, digest, body }: BodyEnd): Promise<void> {
    const isServed = isSuccess(response) && how !== 'broken'
    // Before the meter closes, so that a handler can still report what it had sent.
    if (!isServed) meter.abort('The request has failed, and is not charged.')
    else if (how === 'dropped') meter.abort('The payer has stopped reading.')
    const used = meter.close()

    try {
      await addReceipt(response, digest)
      const outcome = { isServed, charged: isServed ? used : 0n, response: { ...response, body } }
      const { headers, ended } = await open.finish(outcome)
      setHeaders(response, headers)
      if (ended) request.report(ended, response.status)
      if (!isServed) await upstream?.hooks.cancel(response)
    } finally {
      open.release?.()
    }
  }

  let response: BufferedResponse | undefined
  try {
    response = await respond(settings, request, open, meter.sale, handler)
    const { status, headers, bytes, rest } = response
    if (!rest) {
      const body = bytes.length <= settings.maxStoredBytes ? bytes : null
      await finish(response, { how: 'complete', digest: digestOf(bytes), body })
      return toReply(response)
    }

    await addReceipt(response, zeroHash)
    setHeaders(response, open.proofInFull?.() ?? {})
    const end = finish.bind(null, response)
    const body = watchStream(settings, request.signal, bytes, rest, end)
    const sent = new Headers(headers)
    // Or nginx would hold the stream back until its buffer is full.
    if (!sent.has('X-Accel-Buffering')) sent.set('X-Accel-Buffering', 'no')
    return { status, headers: sent, body }
  } catch (error) {
    response?.rest?.cancel()
    meter.abort('The sale could not be finished.')
    open.release?.()
    throw error
  }
}

async function respond(
  settings: Settings,
  request: PaidRequest,
  { payment, streams, upstream }: OpenSale,
  sale: Sale,
  handler: SaleHandler,
): Promise<BufferedResponse> {
  // A payer who has gone can get the response only from the store.
  const mustStore = () =>
    streams === 'never' || (payment.kind !== 'granted' && request.signal.aborted)
  const run = () => runHandler(settings, handler, sale, mustStore)
  const response = await (upstream?.settlement
    ? upstream.hooks.around(upstream.settlement, run)
    : run())

  if (streams === 'ifCharged' && response.rest && !isSuccess(response)) {
    response.rest.cancel()
    response.rest = undefined
    response.headers.delete('Content-Length')
  }
  return response
}
