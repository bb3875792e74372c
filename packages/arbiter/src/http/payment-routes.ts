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
import { summarize, totalsFor } from '../service/payments.js'
import { getContent } from '../store/content.js'
import { pageOf, paging } from './paging.js'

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
        parameters: z.object({ role: z.enum(['payer', 'merchant']), ...paging }),
        result: wire.pageSchema(wire.paymentSchema),
      },
      async ({ caller: { address }, parameters }) => {
        const whose = parameters.role === 'payer' ? { payer: address } : { receiver: address }
        return pageOf(
          await summarize(context, address, whose, parameters.limit, parameters.cursor),
          parameters,
        )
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
      async ({ caller, parameters }) => {
        const [payment] = await summarize(context, caller.address, parameters, 1, 0)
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
      async ({ caller, parameters: { paymentHash } }) => {
        const [task] = await context.tasks.find([paymentHash])
        const { submission, verdict } =
          task?.kind === 'delivery' && maySee(caller, task) ? deliveryData(task) : {}
        const body = submission && verdict && (await getContent(context.runtime.db, submission.cid))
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
      async ({ caller }) => ({ items: await totalsFor(context, caller.address) }),
    ),
  ]
}
