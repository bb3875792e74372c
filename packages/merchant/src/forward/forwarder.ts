import { computePaymentInfoHash, type DeliveryReceipt, RecourseError } from '@recourse/core'
import { type Submission, submissionTypedData } from '@recourse/core/internal/arbitration'
import { canonicalEscrow, sleep } from '@recourse/core/internal/chain'
import { describeError, quote, toError } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput, readBody } from '@recourse/core/internal/input'
import {
  parseOffer,
  readCredential,
  receiptType,
  SCHEME,
  sha256Of,
} from '@recourse/core/internal/x402'
import type { AfterSettleHook } from '@x402/core/server'
import { type LocalAccount, zeroHash } from 'viem'
import * as z from 'zod'

export type ForwardOptions = {
  /** The merchant or its delegate. A paywall uses its own key if there is none. */
  signer?: LocalAccount | undefined
  /** Told of each attempt that fails. Default: `console.error`, or a paywall's logger. */
  onError?: ((error: Error) => void) | undefined
}

/** A hook for upstream's `onAfterSettle`, and a value for a paywall's `forward`. */
export type Forwarder = AfterSettleHook & ForwardOptions & { url: string }

export type Delivery = Omit<Submission, 'responseBody' | 'signer' | 'signature'> & {
  body: Uint8Array
}

/** The arbiter has refused it, and will again. */
export class SubmissionRefusedError extends RecourseError {
  override name = 'SubmissionRefusedError'
}

const ATTEMPTS = 5
const TIMEOUT_MS = 20_000
const MAX_ANSWER_BYTES = 65_536
/** As a hook, it holds each response in memory until the arbiter has it. */
const MAX_WAITING = { count: 10_000, bytes: 256 * 1024 * 1024 }

const transportSchema = z.object({
  request: z.object({ path: z.string() }),
  responseBody: z.instanceof(Uint8Array),
  responseHeaders: z.record(z.string(), z.string()).default({}),
})

/**
 * Sends each paid response to the arbiter of a delivery operator, without delaying it. A paywall retries from its
 * database. As a hook on upstream's resource server it tries five times, from memory.
 *
 * @example
 * resourceServer.onAfterSettle(forwardToArbiter('https://arbiter.example', { signer }))
 */
export function forwardToArbiter(arbiterUrl: string, options: ForwardOptions = {}): Forwarder {
  const url = `${parseInput(fetchUrlSchema, arbiterUrl, 'arbiter URL').replace(/\/+$/, '')}/verify`
  const { signer, onError = (error) => console.error(describeError(error)) } = options

  const waiting = { count: 0, bytes: 0 }

  async function submitPatiently(from: LocalAccount, delivery: Delivery): Promise<void> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await submit(url, from, delivery)
      } catch (error) {
        if (attempt === ATTEMPTS || error instanceof SubmissionRefusedError) throw error
        onError(toError(error))
        await sleep(250 * 2 ** attempt)
      }
    }
  }

  async function forward(context: Parameters<AfterSettleHook>[0]): Promise<void> {
    if (!signer) throw new RecourseError('As a hook, forwardToArbiter needs a `signer`.')
    const delivery = await deliveryOf(context, signer)
    if (waiting.count >= MAX_WAITING.count || waiting.bytes >= MAX_WAITING.bytes) {
      throw new RecourseError(
        `Too many responses are waiting for the arbiter, so that of payment ${delivery.receipt.paymentHash} is not sent.`,
      )
    }

    waiting.count++
    waiting.bytes += delivery.body.length
    await submitPatiently(signer, delivery).finally(() => {
      waiting.count--
      waiting.bytes -= delivery.body.length
    })
  }

  const hook: AfterSettleHook = async (context) => {
    if (context.phase !== 'after-handler' || context.requirements.scheme !== SCHEME) return
    forward(context)
      .catch((error: unknown) => onError(toError(error)))
      .catch(() => {})
  }
  return Object.assign(hook, options, { url })
}

export async function submit(
  url: string,
  signer: LocalAccount,
  { body, ...delivery }: Delivery,
): Promise<void> {
  const { network, extra } = parseOffer(delivery.paymentPayload.accepted)
  const signature = await signer.signTypedData(
    submissionTypedData(
      delivery.receipt,
      delivery.context,
      chainIdOf(network),
      extra.captureAuthorizer,
    ),
  )
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'Content-Type': 'application/json' },
    body: JSON.stringify({
      ...delivery,
      responseBody: toBase64(body),
      signer: signer.address,
      signature,
    }),
    redirect: 'error',
    signal: AbortSignal.timeout(TIMEOUT_MS),
  })
  const answer = new TextDecoder().decode(await readBody(response.body, MAX_ANSWER_BYTES))
  if (response.ok) return

  const message = `The arbiter answered ${response.status} for payment ${delivery.receipt.paymentHash}: ${quote(answer, 300)}`
  // A 404 is an arbiter whose RPC does not show the payment yet.
  const isFinal = response.status < 500 && ![404, 408, 429].includes(response.status)
  throw isFinal ? new SubmissionRefusedError(message) : new RecourseError(message)
}

export function describeBody(headers: Headers): { contentType: string; contentEncoding: string } {
  const read = (name: string) => (headers.get(name) ?? '').slice(0, 256)
  return { contentType: read('Content-Type'), contentEncoding: read('Content-Encoding') }
}

/** Upstream signs no receipt, settles only a success, and shows a hook neither the status nor the request's body. */
async function deliveryOf(
  { paymentPayload, requirements, result, transportContext }: Parameters<AfterSettleHook>[0],
  signer: LocalAccount,
): Promise<Delivery> {
  const { request, responseBody, responseHeaders } = parseInput(
    transportSchema,
    transportContext,
    'response',
  )
  const offer = parseOffer(requirements)
  const domain = { ...canonicalEscrow, chainId: chainIdOf(offer.network) }
  const { paymentInfo } = readCredential(offer, paymentPayload.payload, domain)

  const message = {
    paymentHash: computePaymentInfoHash(paymentInfo, domain),
    requestDigest: zeroHash,
    status: 200,
    bodyDigest: await sha256Of(responseBody),
    termsHash: zeroHash,
  }
  const signature = await signer.signTypedData(
    receiptType.typedData({ chainId: domain.chainId, operator: paymentInfo.operator }, message),
  )
  const receipt: DeliveryReceipt = { ...message, signer: signer.address, signature }

  return {
    receipt,
    body: responseBody,
    transaction: result.transaction,
    paymentPayload: {
      x402Version: 2,
      accepted: { ...requirements },
      payload: { ...paymentPayload.payload },
    },
    context: {
      ...describeBody(new Headers(responseHeaders)),
      resource: request.path.slice(0, 2048),
      orderTerms: '',
    },
  }
}

function chainIdOf(network: string): number {
  return Number(network.split(':')[1])
}

function toBase64(bytes: Uint8Array): string {
  let text = ''
  for (let start = 0; start < bytes.length; start += 8192)
    text += String.fromCharCode(...bytes.subarray(start, start + 8192))
  return btoa(text)
}
