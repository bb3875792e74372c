import { ContractError, InvalidInputError } from '@recourse/core'
import {
  addressSchema,
  describeError,
  hexSchema,
  parseInput,
  paymentPayloadSchema,
  requirementsSchema,
} from '@recourse/core/internal'
import { Hono, type HonoRequest } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { cors } from 'hono/cors'
import { z } from 'zod'
import type { Facilitator } from './facilitator.js'

const MAX_BODY_BYTES = 128 * 1024

const paymentSchema = z.object({
  paymentPayload: paymentPayloadSchema,
  paymentRequirements: requirementsSchema,
})
const callSchema = z.object({ to: addressSchema, data: hexSchema(4, MAX_BODY_BYTES / 2) })

/** x402's `/verify`, `/settle` and `/supported`, and `/relay` for signed actions. */
export function createFacilitatorApp({ x402, relay }: Facilitator): Hono {
  async function readPayment(request: HonoRequest): Promise<Parameters<typeof x402.verify>> {
    const { paymentPayload, paymentRequirements } = await readJson(request, paymentSchema)
    const { scheme, network } = paymentRequirements
    if (
      !x402.getSupported().kinds.some((kind) => kind.scheme === scheme && kind.network === network)
    ) {
      throw new InvalidInputError('The scheme or the network is not one that /supported lists.')
    }
    return [paymentPayload, paymentRequirements]
  }

  return new Hono()
    .use(cors())
    .use(
      bodyLimit({
        maxSize: MAX_BODY_BYTES,
        onError: (c) => c.json({ error: `The body is over ${MAX_BODY_BYTES} bytes.` }, 413),
      }),
    )
    .get('/supported', (c) => c.json(x402.getSupported()))
    .post('/verify', async (c) => c.json(await x402.verify(...(await readPayment(c.req)))))
    .post('/settle', async (c) => c.json(await x402.settle(...(await readPayment(c.req)))))
    .post('/relay', async (c) =>
      c.json({ transactionHash: await relay(await readJson(c.req, callSchema)) }),
    )
    .onError((error, c) => {
      if (error instanceof ContractError)
        return c.json({ error: describeError(error), revertData: error.data }, 400)
      return c.json({ error: describeError(error) }, error instanceof InvalidInputError ? 400 : 503)
    })
}

async function readJson<T>(request: HonoRequest, schema: z.ZodType<T>): Promise<T> {
  const text = await request.text()
  let json: unknown
  try {
    json = JSON.parse(text)
  } catch {
    throw new InvalidInputError('The body is not JSON.')
  }
  return parseInput(schema, json, 'body')
}
