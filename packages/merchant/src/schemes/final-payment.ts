// A final payment cannot be refunded, so it is settled last: verify, run the handler, store, settle, and send.
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { PaymentRejection } from '@recourse/core/internal/x402'
import type { PaymentPayload, PaymentRequirements, SettleResponse } from '@x402/core/types'
import { digestOf } from '../digest.js'
import { giveUpTime } from '../keeper/decide.js'
import type { Price } from '../sale/price.js'
import { type EndedResponse, isSuccess, storedHead } from '../sale/reply.js'
import type { PaidRequest } from '../sale/request.js'
import type { OpenSale, Payment, Proof } from '../sale/scheme.js'
import { UpstreamHooks } from '../sale/upstream.js'
import type { SchemeContext } from './context.js'
import { readTransfer } from './exact-transfer.js'
import { settleTransfer } from './settle-transfer.js'
import { claimSale, findSale, finishSale, requireUnfunded } from './single-sale.js'
import { offerOf } from './x402-messages.js'

/** What differs between the protocols that carry a signed transfer. */
type Protocol = {
  kind: 'exact' | 'mpp'
  /** The EIP-3009 authorization, as the payer sent it. */
  authorization: unknown
  /** The payment as an `exact` one, for hooks and the facilitator. */
  payloadFor(offer: PaymentRequirements): PaymentPayload
  /** Throws unless the payment answers a challenge of this route. */
  check(price: Price, now: number): void
  proofOf(settlement: SettleResponse): Proof['headers']
}

export function requireExactSupport({ x402 }: SchemeContext): void {
  if (x402.getSupportedKind(2, x402.network, 'exact')) return
  throw new InvalidInputError(`The facilitator does not support exact on ${x402.network}.`, {
    details: 'It settles the payments of `exact` and of `mpp`.',
  })
}

export function finalPayment(
  context: SchemeContext,
  request: PaidRequest,
  protocol: Protocol,
): Payment {
  const { settings, x402 } = context
  const { kind } = protocol
  const transfer = readTransfer(settings, protocol.authorization)
  const { id } = transfer
  const payment = { kind, payer: transfer.from }
  const signed = { amount: transfer.value, receiver: transfer.to }
  const offer = offerOf(settings, 'exact', signed)
  const hooks = new UpstreamHooks(x402, request, protocol.payloadFor(offer), offer)

  // Once it is on chain, anyone can copy the transfer. So a retry must also come from the same signed-in user, and by
  // the same protocol: MPP's needs the challenge, which the chain does not show.
  const caller = ['Authorization', 'Cookie', 'X-Api-Key'].map((name) => request.headers.get(name))
  const digest = async () => digestOf(JSON.stringify([await request.digest(), caller, kind]))

  async function begin(price: Price, now: number): Promise<OpenSale> {
    const dueAt = giveUpTime(now + settings.maxTimeoutSeconds)
    const isNew = await settings.sales.open({
      id,
      paymentInfo: null,
      requestDigest: await digest(),
      dueAt,
    })
    if (!isNew) requireUnfunded(id, await findSale(context, id, digest))
    await hooks.verify()

    return {
      payment,
      price,
      streams: 'never',
      upstream: { hooks },
      release: await claimSale(context, id),

      async finish({ isServed, response }) {
        await finishSale(context, {
          id,
          state: isServed ? 'served' : 'failed',
          rebate: 0n,
          head: storedHead(response, 'Set-Cookie'),
          body: response.body,
          // No longer than a retry needs, since the credential becomes public.
          keepSeconds: giveUpTime(settings.maxTimeoutSeconds),
          dueAt: null,
          leaseSeconds: 0,
        })
        return isServed
          ? collect(response)
          : { headers: {}, ended: { payment, isServed, charged: 0n } }
      },
    }
  }

  /** A response that succeeded leaves only once the chain shows its transfer, on the first try or on a retry. */
  async function collect(response: EndedResponse): Promise<Proof> {
    if (!isSuccess(response)) return { headers: {} }

    const settlement = await hooks.settle(() => settleTransfer(context, hooks, transfer), response)
    // The payer has paid, and gets the response whatever becomes of this write.
    const isFirst = await settings.sales
      .noteCollected(id, transfer.value)
      .catch((error: unknown) => {
        settings.runtime.logger.warn(
          { id, error: describeError(error) },
          'A final payment could not be recorded as collected',
        )
        return false
      })
    const ended = isFirst ? { payment, isServed: true, charged: transfer.value } : undefined
    return { headers: protocol.proofOf(settlement), ended }
  }

  return {
    async check() {
      const [price, now] = [await request.price(), await request.now()]
      protocol.check(price, now)
      if (signed.receiver !== price.receiver || signed.amount !== price.amount)
        throw new PaymentRejection(
          'amount_mismatch',
          'The signed transfer is not the one that was offered.',
        )
      return { payer: payment, begin: () => begin(price, now) }
    },

    async find() {
      // The credential is public, and another merchant on this database may have the same path.
      if ((await request.receiver()) !== transfer.to) return undefined

      const stored = await findSale(context, id, digest)
      return stored && { ...stored, prove: collect }
    },
  }
}
