import { type DeliveryReceipt, parseReceipt } from '@recourse/core'
import { RECEIPT_HEADER, readBody, sleep } from '@recourse/core/internal'
import { zeroHash } from 'viem'
import { type Order, send } from './order.js'
import type { Payer } from './payer.js'
import type { EscrowPayment } from './payment.js'
import { isGenuine } from './receipt.js'

type Answer = { response: Response; receipt: DeliveryReceipt | undefined }
export type Delivery = Answer & { wasRetried: boolean }

const GATEWAY_FAULTS = [502, 503, 504]
const FIRST_PAUSE_MS = 250
const MAX_PAUSE_MS = 4000
/** A paywall sends a larger body as a stream. */
const MAX_WHOLE_BYTES = 32 * 1024 * 1024

/** Sends a paid request until the merchant itself has answered. It throws the last fault once time is up. */
export async function present(
  payer: Payer,
  order: Order,
  payment: EscrowPayment,
  credential: string,
): Promise<Delivery> {
  const deadline = Date.now() + payer.retrySeconds * 1000

  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, MAX_PAUSE_MS)) {
    try {
      const answer = await read(payer, order, payment, await send(payer, order, credential))
      return { ...answer, wasRetried: pause > FIRST_PAUSE_MS }
    } catch (error) {
      if (order.signal?.aborted || Date.now() + pause > deadline) throw error
      await sleep(pause)
    }
  }
}

/** Whether this is the merchant's word that it charged for a response which it cannot send again. */
export async function wasLost(response: Response): Promise<boolean> {
  if (response.status !== 410 || response.headers.has(RECEIPT_HEADER)) return false
  const body = await readBody(response.clone().body, 16_384)
  return new TextDecoder().decode(body).includes('"response_not_kept"')
}

export const lostResponse = (): Error =>
  new Error('the response was lost, and the merchant did not keep it')

async function read(
  payer: Payer,
  order: Order,
  payment: EscrowPayment,
  response: Response,
): Promise<Answer> {
  const { status, headers } = response
  const header = headers.get(RECEIPT_HEADER)
  if (header === null && GATEWAY_FAULTS.includes(status)) {
    await response.body?.cancel()
    throw new Error(`the server answered ${status}`)
  }
  const receipt = header === null ? undefined : readReceipt(header)
  if (!receipt) return { response, receipt }

  // Read here, so that a connection that drops in mid-body is retried too.
  const isWhole = receipt.bodyDigest !== zeroHash
  const body = isWhole ? await readBody(response.body, MAX_WHOLE_BYTES) : undefined
  if (isWhole && !body)
    throw new Error(`the body is over ${MAX_WHOLE_BYTES} bytes, yet not a stream`)

  const isValid = await isGenuine(payer, payment, receipt, order, { status, body })
  return {
    response: body && response.body ? withBody(response, body) : response,
    receipt: isValid ? receipt : undefined,
  }
}

function readReceipt(header: string): DeliveryReceipt | undefined {
  try {
    return parseReceipt(header)
  } catch {
    return undefined
  }
}

function withBody(response: Response, body: Uint8Array<ArrayBuffer>): Response {
  return Object.defineProperty(new Response(body, response), 'url', { value: response.url })
}
