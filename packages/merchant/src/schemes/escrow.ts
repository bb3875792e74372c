import { computePaymentInfoHash, serializePaymentInfo } from '@recourse/core'
import { PaymentRejection, parseOffer, readCredential, SCHEME } from '@recourse/core/internal/x402'
import { HttpError } from '@recourse/runtime/internal/http'
import type { PaymentPayload, PaymentRequirements } from '@x402/core/types'
import { type Hash, zeroAddress } from 'viem'
import { giveUpTime } from '../keeper/decide.js'
import type { Price } from '../sale/price.js'
import { setHeaders } from '../sale/reply.js'
import type { PaidRequest } from '../sale/request.js'
import type { RouteOptions } from '../sale/route.js'
import type { OpenSale, Payment, Scheme } from '../sale/scheme.js'
import type { Settings } from '../sale/settings.js'
import { UpstreamHooks } from '../sale/upstream.js'
import type { SchemeContext } from './context.js'
import { checkDeadlines, checkExpiry, deadlinesAt } from './deadlines.js'
import { fund, type SignedHold } from './funding.js'
import { finishHold } from './hold.js'
import { claimSale, findSale, requireUnfunded } from './single-sale.js'
import { disputeUrlsOf, findOffer, offerOf, settlementHeader } from './x402-messages.js'

/** x402's `auth-capture`: one payment, held in escrow, for one request. */
export function escrowScheme(context: SchemeContext): Scheme {
  context.x402.addScheme(SCHEME, 'escrow')
  return {
    offer: (route) => ({ accepts: (price, now) => offersFor(context.settings, route, price, now) }),
    // It also takes the payments of unknown schemes, to say what is wrong with them.
    recognizes: ({ payload }) => payload !== undefined,
    read: async (request) => request.payload && paymentOf(context, request, request.payload),
  }
}

function offersFor(
  settings: Settings,
  route: RouteOptions,
  price: Price,
  now: number,
): PaymentRequirements[] {
  const { deployment, terms } = settings
  return route.transferMethods.map((assetTransferMethod) =>
    offerOf(settings, SCHEME, price, {
      assetTransferMethod,
      paymentFlow: 'escrow',
      authCaptureEscrow: deployment.escrow,
      operatorType: 'custom',
      captureAuthorizer: terms.operatorAddress,
      captureMode: 'deferred',
      ...deadlinesAt(settings, now),
      feeRecipient: terms.operatorAddress,
      minFeeBps: terms.feeBps,
      maxFeeBps: terms.feeBps,
      // It signs nothing. Any non-zero value makes clients add a secret that calldata does not reveal.
      receiverAuthorizer: price.receiver,
      ...disputeUrlsOf(settings),
    }),
  )
}

function paymentOf(context: SchemeContext, request: PaidRequest, payload: PaymentPayload): Payment {
  const { settings, x402, forward } = context
  let id: Hash | undefined

  return {
    async check() {
      const [price, now] = [await request.price(), await request.now()]
      // The payer would get most of the body, and the arbiter a part that fails.
      if (forward && request.headers.has('Range')) {
        const message = 'A delivery is judged whole, so it cannot be asked for in ranges.'
        throw new HttpError(400, 'range_not_allowed', message)
      }

      const offer = findOffer(x402, offersFor(settings, request.route, price, now), payload)
      const hold = readHold(settings, offer, payload)
      id = hold.paymentHash
      checkDeadlines(settings, hold.paymentInfo, now)
      return {
        payer: { kind: 'escrow', payer: hold.paymentInfo.payer },
        begin: () => begin(context, request, payload, hold),
      }
    },

    async find() {
      id ??= identify(settings, payload)
      return id && findSale(context, id, request.digest)
    },
  }
}

/** Binds the payment to the request, funds it and claims it. */
async function begin(
  context: SchemeContext,
  request: PaidRequest,
  payload: PaymentPayload,
  hold: SignedHold,
): Promise<OpenSale> {
  const { settings, x402 } = context
  const { paymentHash, paymentInfo, requirements } = hold
  const [price, now] = [await request.price(), await request.now()]

  const isNew =
    paymentInfo.preApprovalExpiry > now &&
    (await settings.sales.open({
      id: paymentHash,
      paymentInfo: serializePaymentInfo(paymentInfo),
      requestDigest: await request.digest(),
      dueAt: giveUpTime(paymentInfo.preApprovalExpiry),
    }))
  if (!isNew) {
    const stored = await findSale(context, paymentHash, request.digest)
    // Expiry does not matter to a payment that was presented in time: its transaction may have been slow.
    if (!stored) checkExpiry(paymentInfo, now)
    requireUnfunded(paymentHash, stored)
  }

  const hooks = new UpstreamHooks(x402, request, payload, requirements)
  await hooks.verify()
  const settlement = await hooks.settle(() => fund(context, hold, hooks))

  const payment = { kind: 'escrow', payer: paymentInfo.payer, paymentHash, paymentInfo } as const
  const proof = settlementHeader(settlement)
  return {
    payment,
    price,
    streams: 'always',
    upstream: { hooks, settlement },
    release: await claimSale(context, paymentHash),
    proofInFull: () => proof,

    async finish(outcome) {
      const { isServed, charged, response } = outcome
      if (isServed) {
        await context.forward?.({
          paymentHash,
          paymentInfo: serializePaymentInfo(paymentInfo),
          paymentPayload: { x402Version: 2, accepted: requirements, payload: payload.payload },
          transaction: settlement.transaction,
          resource: request.url.href.slice(0, 2048),
          orderTerms: price.orderTerms ?? '',
        })
      }
      // A retry takes its proof from the stored headers.
      setHeaders(response, proof)
      const refund = await finishHold(context, hold, outcome)
      return {
        headers: { ...(refund && { 'Payment-Refund': refund }) },
        ended: { payment, isServed, charged },
      }
    },
  }
}

/** The deadlines are those of the challenge that the payer answered. All else is taken from the offer. */
function readHold(
  { deployment }: Settings,
  offer: PaymentRequirements,
  payload: PaymentPayload,
): SignedHold {
  const { captureDeadline, refundDeadline } = payload.accepted.extra
  const isTime = (time: unknown) =>
    Number.isInteger(time) && Number(time) > 0 && Number(time) < 2 ** 48
  if (!isTime(captureDeadline) || !isTime(refundDeadline)) {
    const message = 'The accepted offer must repeat the deadlines of the challenge.'
    throw new PaymentRejection('deadline_ordering', message)
  }

  const requirements = { ...offer, extra: { ...offer.extra, captureDeadline, refundDeadline } }
  const authorization = readCredential(parseOffer(requirements), payload.payload, deployment)
  const paymentHash = computePaymentInfoHash(authorization.paymentInfo, deployment)
  return { ...authorization, paymentHash, requirements }
}

/** The hash of a payment whose secret the request holds, even if the route's offers have changed since. */
function identify({ deployment }: Settings, payload: PaymentPayload): Hash | undefined {
  try {
    const offer = parseOffer(payload.accepted)
    // Without an authorizer the salt is taken as given, and anyone can copy it from the chain.
    if (offer.extra.receiverAuthorizer === zeroAddress) return undefined
    const { paymentInfo } = readCredential(offer, payload.payload, deployment)
    return computePaymentInfoHash(paymentInfo, deployment)
  } catch {
    return undefined
  }
}
