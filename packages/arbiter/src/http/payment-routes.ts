import { MAX_EVIDENCE_BYTES } from '@recourse/core'
import { submissionSchema, wire } from '@recourse/core/internal/arbitration'
import {
  type Auth,
  bytes,
  HttpError,
  hashParameter,
  type Route,
  route,
} from '@recourse/runtime/internal/http'
import * as z from 'zod'
import { type Caller, maySee } from '../cases/party-actions.js'
import { deliveryData } from '../deliveries/record.js'
import { acceptSubmission } from '../deliveries/submit.js'
import type { ArbiterContext } from '../service/context.js'
import { paymentByHash, paymentsOf, summarize, totalsFor } from '../service/payments.js'
import { getContent } from '../store/content.js'
import { nextPage, paymentPaging } from './paging.js'

const byHash = z.object({ paymentHash: hashParameter })

export function paymentRoutes(context: ArbiterContext, auth: Auth<Caller>): Route[] {
  return [
    route(
      {
        method: 'post',
        path: '/verify',
        summary: 'Submit a delivery to be judged. It is signed by the merchant or its delegate',
        body: submissionSchema,
        maxBytes: 1.5 * MAX_EVIDENCE_BYTES,
        result: byHash,
      },
      async ({ body }) => ({ paymentHash: await acceptSubmission(context, body) }),
    ),

    route(
      {
        method: 'get',
        path: '/payments',
        summary: 'Your payments, newest first',
        auth,
        parameters: z.object({ role: z.enum(['payer', 'merchant']), ...paymentPaging }),
        result: wire.pageSchema(wire.paymentSchema),
      },
      async ({ caller: { address }, parameters: { role, limit, cursor }, signal }) => {
        const party = role === 'payer' ? { payer: address } : { receiver: address }
        const payments = await paymentsOf(context, party, { limit, ...cursor }, signal)
        return {
          items: await summarize(context, address, payments),
          ...nextPage(payments, limit, ({ position }) => [position.blockNumber, position.logIndex]),
        }
      },
    ),

    route(
      {
        method: 'get',
        path: '/payments/:paymentHash',
        summary: 'One payment, with its verdict',
        auth,
        parameters: byHash,
        result: wire.paymentSchema,
      },
      async ({ caller, parameters, signal }) => {
        const found = await paymentByHash(context, parameters.paymentHash, signal)
        const [payment] = found ? await summarize(context, caller.address, [found]) : []
        if (payment && maySee(caller, payment.paymentInfo)) return payment
        throw new HttpError(
          404,
          'not_found',
          `You have no payment ${parameters.paymentHash}. A new one takes a few blocks to appear.`,
        )
      },
    ),

    route(
      {
        method: 'get',
        path: '/payments/:paymentHash/delivery',
        summary: 'The exact body that was submitted',
        auth,
        parameters: byHash,
        result: bytes,
      },
      async ({ caller, parameters: { paymentHash }, signal }) => {
        const [task] = await context.tasks.find([paymentHash])
        const { submission, verdict } =
          task?.kind === 'delivery' && maySee(caller, task) ? deliveryData(task) : {}
        const body =
          submission &&
          verdict &&
          (await context.runtime.read(signal, (db) => getContent(db, submission.cid)))
        if (body) return body
        throw new HttpError(
          404,
          'not_found',
          `You have no judged delivery for payment ${paymentHash}.`,
        )
      },
    ),

    route(
      {
        method: 'get',
        path: '/totals',
        summary: 'Your daily totals as a merchant, for 90 days',
        auth,
        result: wire.listSchema(wire.daySchema),
      },
      async ({ caller, signal }) => ({ items: await totalsFor(context, caller.address, signal) }),
    ),
  ]
}
