import {
  type DeliveryReceipt,
  type Deployment,
  getChainConfig,
  InvalidInputError,
  type Token,
} from '@recourse/core'
import {
  accountOf,
  createChainClock,
  createTermsCache,
  deploymentOf,
  httpUrlSchema,
  parseInput,
  quote,
  readBody,
} from '@recourse/core/internal'
import { decodePaymentRequiredHeader } from '@x402/core/http'
import type { PaymentRequired } from '@x402/core/types'
import type { Client } from 'viem'
import { z } from 'zod'
import { NoAcceptableOfferError, PaymentRejectedError, PaymentUnconfirmedError } from './errors.js'
import { giveUp } from './give-up.js'
import { chooseOffer } from './offers.js'
import { type EscrowPayment, signOffer } from './payment.js'
import { type Policy, parsePolicy } from './policy.js'
import { present } from './present.js'

const optionsSchema = z.object({
  /** How long to keep sending one payment to a server that gives no answer. Default: 60. */
  retrySeconds: z.number().min(0).max(3600).default(60),
  /** Where the refund request goes after that. Default: the relay that the offer names. */
  relayUrl: httpUrlSchema.optional(),
})

export type EscrowFetchConfig = z.input<typeof optionsSchema> & {
  publicClient: Client
  /** It only signs, so it needs no ETH. */
  walletClient: Client
  deployment?: Deployment | undefined
  policy?: Policy | undefined
  /** The tokens to pay in. Default: the chain's USDC. */
  tokens?: readonly Token[] | undefined
  /** Default: the global `fetch`. */
  fetch?: ((request: Request) => Promise<Response>) | undefined
}

export type EscrowResponse = Response & {
  /** There whenever one was signed, whatever the status. */
  payment: EscrowPayment | undefined
  /** There if the merchant signed for this request, status and, unless it is a stream, body. */
  receipt: DeliveryReceipt | undefined
}
export type EscrowFetch = (
  input: string | URL | Request,
  init?: RequestInit,
) => Promise<EscrowResponse>

const MAX_BODY_BYTES = 32 * 1024 * 1024

/**
 * A `fetch` that pays a 402 into escrow, once, after proving the operator genuine and checking its terms.
 *
 * @example
 * const escrowFetch = createEscrowFetch({ publicClient, walletClient, policy: { perRequest: '0.05' } })
 * const response = await escrowFetch('https://api.example.com/weather')
 * console.log(await response.json(), response.payment?.paymentHash)
 */
export function createEscrowFetch(config: EscrowFetchConfig): EscrowFetch {
  const { publicClient, walletClient, fetch = (request) => globalThis.fetch(request) } = config
  const deployment = deploymentOf(publicClient, config)
  const wallet = {
    publicClient,
    deployment,
    payer: accountOf(walletClient).address,
    tokens: config.tokens ?? [getChainConfig(deployment.chainId).usdc],
    limits: parsePolicy(config.policy ?? {}),
    termsOf: createTermsCache(publicClient, deployment),
    clock: createChainClock(publicClient),
  }
  const { retrySeconds, relayUrl } = parseInput(optionsSchema, config, 'configuration')
  const payer = { publicClient, walletClient, deployment, fetch, retrySeconds, relayUrl }

  return async (input, init) => {
    const request = await repeatable(new Request(input, init))
    const challenge = await fetch(request.clone())
    if (challenge.status !== 402)
      return Object.assign(challenge, { payment: undefined, receipt: undefined })
    await challenge.body?.cancel()

    if (challenge.redirected) {
      throw new NoAcceptableOfferError([
        `The request was redirected to ${quote(challenge.url, 200)}. To pay there, ask for that URL.`,
      ])
    }
    const offers = challengeOf(challenge)?.accepts
    if (!Array.isArray(offers) || offers.length === 0) {
      throw new NoAcceptableOfferError([
        'The 402 has no PAYMENT-REQUIRED header with x402 version 2 offers.',
      ])
    }
    const choice = await chooseOffer(wallet, offers)
    request.signal.throwIfAborted()
    const { payment, header } = await signOffer(walletClient, choice, deployment)

    // `fetch` would carry the credential along a redirect, to any origin.
    const paid = new Request(request, { redirect: 'manual' })
    paid.headers.set('PAYMENT-SIGNATURE', header)
    const { response, receipt } = await present(payer, paid, payment).catch(
      async (cause: unknown) => {
        if (!paid.signal.aborted) throw await giveUp(payer, payment, cause)
        throw new PaymentUnconfirmedError(payment, cause, 'Ask for a refund if it is held.', false)
      },
    )

    if (response.status !== 402 || receipt) return Object.assign(response, { payment, receipt })
    await response.body?.cancel()
    throw new PaymentRejectedError(
      payment,
      String(challengeOf(response)?.error ?? 'no reason given'),
    )
  }
}

/** A paid request is sent twice, so a stream or a form has to be held as bytes. */
async function repeatable(request: Request): Promise<Request> {
  if (!request.body) return request

  const body = await readBody(request.body, MAX_BODY_BYTES)
  if (!body)
    throw new InvalidInputError(
      `The request's body is over ${MAX_BODY_BYTES} bytes, so it cannot be paid for.`,
    )
  return new Request(request, { body })
}

function challengeOf(response: Response): Partial<PaymentRequired> | undefined {
  try {
    const challenge = decodePaymentRequiredHeader(response.headers.get('PAYMENT-REQUIRED') ?? '')
    return challenge.x402Version === 2 ? challenge : undefined
  } catch {
    return undefined
  }
}
