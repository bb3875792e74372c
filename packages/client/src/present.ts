import { type DeliveryReceipt, type Deployment, parseReceipt, verifyReceipt } from '@recourse/core'
import { RECEIPT_HEADER, readBody, sleep } from '@recourse/core/internal'
import { type Client, zeroHash } from 'viem'
import type { EscrowPayment } from './payment.js'

export type Presenter = {
  publicClient: Client
  deployment: Deployment
  retrySeconds: number
  fetch(request: Request): Promise<Response>
}

export type Delivery = { response: Response; receipt: DeliveryReceipt | undefined }

const GATEWAY_FAULTS = [502, 503, 504]
const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 4000
/** A paywall sends a larger body as a stream. */
const MAX_WHOLE_BYTES = 32 * 1024 * 1024

/** Sends a paid request until the merchant itself has answered. It throws the last fault once time is up. */
export async function present(
  presenter: Presenter,
  request: Request,
  payment: EscrowPayment,
): Promise<Delivery> {
  const deadline = Date.now() + presenter.retrySeconds * 1000

  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, MAX_PAUSE_MS)) {
    let delivery: Delivery
    try {
      delivery = await attempt(presenter, request, payment)
    } catch (error) {
      if (request.signal.aborted || Date.now() + pause > deadline) throw error
      await sleep(pause)
      continue
    }

    if (await wasLost(delivery.response))
      throw new Error('the response was lost, and the merchant did not keep it')
    return delivery
  }
}

async function attempt(
  presenter: Presenter,
  request: Request,
  { paymentInfo }: EscrowPayment,
): Promise<Delivery> {
  const { publicClient, deployment, fetch } = presenter
  const response = await fetch(request.clone())
  const { status, headers } = response
  const header = headers.get(RECEIPT_HEADER)
  if (header === null) {
    if (!GATEWAY_FAULTS.includes(status)) return { response, receipt: undefined }
    await response.body?.cancel()
    throw new Error(`the server answered ${status}`)
  }

  const receipt = await Promise.resolve(header)
    .then(parseReceipt)
    .catch(() => undefined)
  if (!receipt) return { response, receipt }

  // Read here, so that a connection that drops in mid-body is retried too.
  const isWhole = receipt.bodyDigest !== zeroHash
  const body = isWhole ? await readBody(response.clone().body, MAX_WHOLE_BYTES) : undefined
  if (isWhole && !body) return { response, receipt: undefined }

  const { method, url } = request
  const sent = { method, url, body: new Uint8Array(await request.clone().arrayBuffer()) }
  const claims = { receipt, paymentInfo, deployment, status, body, request: sent }
  // Our RPC failing is no reason to keep from the caller what they have paid for.
  const verified = await verifyReceipt(publicClient, claims).then(
    () => receipt,
    () => undefined,
  )
  return { response, receipt: verified }
}

async function wasLost(response: Response): Promise<boolean> {
  if (response.status !== 410 || response.headers.has(RECEIPT_HEADER)) return false
  const body = await readBody(response.clone().body, 16_384)
  return new TextDecoder().decode(body).includes('"response_not_kept"')
}
