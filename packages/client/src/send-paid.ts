import { type DeliveryReceipt, parseReceipt } from '@recourse/core'
import { readBody } from '@recourse/core/internal/input'
import { RECEIPT_HEADER } from '@recourse/core/internal/x402'
import { zeroHash } from 'viem'
import type { Payer } from './payer.js'
import type { Payment } from './payment.js'
import { isValidReceipt } from './receipt.js'
import { withBody } from './refund/expect.js'
import type { CredentialHeader, ReplayableRequest } from './replayable-request.js'
import { backOff, GATEWAY_FAULTS, GatewayFault, send } from './send.js'

export type PaidResponse = { response: Response; receipt: DeliveryReceipt | undefined }
export type Delivery = PaidResponse & { wasRetried: boolean }

/** A paywall sends a larger body as a stream. */
const MAX_WHOLE_BYTES = 32 * 1024 * 1024

/** Sends a paid request until the merchant itself has answered. It throws the last fault once time is up. */
export async function sendPaid(
  payer: Payer,
  request: ReplayableRequest,
  payment: Payment,
  credential: CredentialHeader,
): Promise<Delivery> {
  const wait = backOff(payer, request)
  for (let wasRetried = false; ; wasRetried = true) {
    try {
      const answer = await send(payer, request, credential, (response) =>
        read(payer, request, payment, response),
      )
      return { ...answer, wasRetried }
    } catch (error) {
      if (!(await wait(error))) throw error
    }
  }
}

/** Whether this is the merchant's word that it charged for a response which it cannot send again. */
export async function wasLost(response: Response): Promise<boolean> {
  if (response.status !== 410 || response.headers.has(RECEIPT_HEADER)) return false
  return namesError(response, 'response_not_kept')
}

/** Whether this is the merchant's word that it could not price the request, and so took no voucher. */
export async function wasUnpriced(response: Response): Promise<boolean> {
  return response.status >= 500 && namesError(response, 'pricing_failed')
}

/** `sendPaid` has read an error's body into memory, so this cannot wait or fail. */
async function namesError(response: Response, error: string): Promise<boolean> {
  const body = await readBody(response.clone().body, 16_384)
  return new TextDecoder().decode(body).includes(`"${error}"`)
}

export const lostResponse = (): Error =>
  new Error('the response was lost, and the merchant did not keep it')

async function read(
  payer: Payer,
  request: ReplayableRequest,
  payment: Payment,
  response: Response,
): Promise<PaidResponse> {
  const { status, headers } = response
  const header = headers.get(RECEIPT_HEADER)
  if (header === null && GATEWAY_FAULTS.includes(status)) {
    await response.body?.cancel()
    throw new GatewayFault(response)
  }
  const receipt = header === null ? undefined : readReceipt(header)
  const namesBody = receipt !== undefined && payment.refundable && receipt.bodyDigest !== zeroHash

  // Read here, so that a connection that drops in mid-body is retried too, and an error's body cannot outlast the timeout.
  const isWhole = namesBody || status >= 400
  const body = isWhole ? await readBody(response.body, MAX_WHOLE_BYTES) : undefined
  if (isWhole && !body)
    throw new Error(`the body is over ${MAX_WHOLE_BYTES} bytes, yet not a stream`)

  const signed = { status, body: namesBody ? body : undefined }
  const isValid =
    receipt &&
    payment.refundable &&
    (await isValidReceipt(payer, payment, receipt, request, signed))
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
