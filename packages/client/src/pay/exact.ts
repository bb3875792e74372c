import { getChainConfig } from '@recourse/core'
import { addressSchema, parseInput } from '@recourse/core/internal/input'
import { encodeHeader, networkOf, priceSchema } from '@recourse/core/internal/x402'
import type { PaymentRequired, PaymentRequirements } from '@x402/core/types'
import * as z from 'zod'
import type { Payer } from '../payer.js'
import type { FinalPayment } from '../payment.js'
import type { CredentialHeader } from '../replayable-request.js'
import { prepareFinalPayment } from './final.js'
import { requireNetwork } from './funds.js'
import type { PreparedPayment } from './reserve-and-sign.js'

const common = z.object({
  scheme: z.literal('exact'),
  network: z.string().regex(/^[\w:-]{1,64}$/, 'must be the name of a network'),
  asset: addressSchema,
  payTo: addressSchema,
  maxTimeoutSeconds: z.int().positive(),
  extra: z.object({ assetTransferMethod: z.literal('eip3009').optional() }).nullish(),
})
const v2Schema = common.extend({ amount: priceSchema })
const v1Schema = common.extend({ maxAmountRequired: priceSchema })

/** x402's `exact` scheme, version 2. */
export async function prepareExactPayment(
  payer: Payer,
  url: string,
  accepted: PaymentRequirements,
  resource: PaymentRequired['resource'] | undefined,
): Promise<PreparedPayment<FinalPayment, CredentialHeader>> {
  const offer = parseInput(v2Schema, accepted, 'offer')
  const { payment, sign } = await prepareTransfer(payer, url, offer)
  return {
    payment,
    async sign() {
      const message = {
        x402Version: 2,
        ...(resource && { resource }),
        accepted,
        payload: await sign(),
      }
      return ['PAYMENT-SIGNATURE', encodeHeader(message)]
    },
  }
}

/** Version 1, which calls networks by name. */
export async function prepareExactV1Payment(
  payer: Payer,
  url: string,
  given: unknown,
): Promise<PreparedPayment<FinalPayment, CredentialHeader>> {
  const { maxAmountRequired: amount, ...offer } = parseInput(v1Schema, given, 'offer')
  const { scheme, network } = offer
  const { chain } = getChainConfig(network)
  const { payment, sign } = await prepareTransfer(payer, url, {
    ...offer,
    amount,
    network: networkOf(chain.id),
  })
  return {
    payment,
    sign: async () => [
      'X-PAYMENT',
      encodeHeader({ x402Version: 1, scheme, network, payload: await sign() }),
    ],
  }
}

function prepareTransfer(
  payer: Payer,
  url: string,
  offer: z.output<typeof v2Schema>,
): ReturnType<typeof prepareFinalPayment> {
  const { amount, asset, payTo: receiver, maxTimeoutSeconds } = offer
  requireNetwork(payer, offer.network)
  const expiry = (now: number) => now + maxTimeoutSeconds
  return prepareFinalPayment(payer, { scheme: 'exact', url, amount, asset, receiver, expiry })
}
