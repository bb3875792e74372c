import {
  isContractError,
  type PaymentInfo,
  PayoutBlockedError,
  RecourseError,
  refundInEscrow,
} from '@recourse/core'
import { describeError, sleep } from '@recourse/core/internal'
import type { Hash } from 'viem'
import type { Settings } from './config.js'

/** The payment that is in escrow for the request being handled. */
export type Sale = { paymentHash: Hash; paymentInfo: PaymentInfo }

const REFUND_ATTEMPTS = 3
const REFUND_RETRY_MS = 500

/** Runs a handler for a funded payment. A throw, a status from 400 up, or a body that breaks off is refunded. */
export async function serve(
  settings: Settings,
  sale: Sale,
  handler: () => Response | Promise<Response>,
): Promise<Response> {
  let response: Response
  try {
    response = await handler()
  } catch (error) {
    settings.onError(error)
    response = Response.json(
      { error: 'handler_failed', message: 'The request failed.' },
      { status: 500 },
    )
  }

  const { status, statusText, body } = response
  const headers = new Headers(response.headers)
  // Or a shared cache could hand what one payer bought to everyone.
  headers.set('Cache-Control', privateCacheControl(headers.get('Cache-Control')))

  if (status < 400) {
    return new Response(body && onBreak(body, () => refund(settings, sale)), {
      status,
      statusText,
      headers,
    })
  }
  const transactionHash = await refund(settings, sale)
  if (transactionHash) headers.set('Payment-Refund', transactionHash)
  return new Response(body, { status, statusText, headers })
}

function privateCacheControl(value: string | null): string {
  const kept = (value ?? '')
    .split(',')
    .map((directive) => directive.trim())
    .filter((directive) => !/^(public|private|s-maxage=.*|)$/i.test(directive))
  return ['private', ...kept].join(', ')
}

/** Passes a body through as it comes. A reader who hangs up cancels it, which is not a break. */
function onBreak(
  body: ReadableStream<Uint8Array>,
  react: () => Promise<unknown>,
): ReadableStream<Uint8Array> {
  const reader = body.getReader()
  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await reader.read().catch(async (error: unknown) => {
        await react()
        throw error
      })
      if (done) controller.close()
      else controller.enqueue(value)
    },
    cancel: (reason) => reader.cancel(reason),
  })
}

async function refund(
  { walletClient, deployment, onError }: Settings,
  { paymentHash, paymentInfo }: Sale,
): Promise<Hash | undefined> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await refundInEscrow(walletClient, { paymentInfo, deployment })
    } catch (cause) {
      if (isContractError(cause, 'NothingHeld')) return undefined
      if (attempt === REFUND_ATTEMPTS || cause instanceof PayoutBlockedError) {
        onError(
          new RecourseError(`Payment ${paymentHash} is owed a refund: ${describeError(cause)}`, {
            cause,
          }),
        )
        return undefined
      }
      await sleep(REFUND_RETRY_MS * attempt)
    }
  }
}
