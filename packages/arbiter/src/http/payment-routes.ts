import { MAX_EVIDENCE_BYTES } from '@recourse/core'
import { submissionSchema, wire } from '@recourse/core/internal/arbitration'
import { bytes, HttpError, hashParameter, none } from '@recourse/runtime/internal/http'
import * as z from 'zod'
import { maySee } from '../cases/party-actions.js'
import { deliveryData } from '../deliveries/record.js'
import { acceptSubmission } from '../deliveries/submit.js'
import { summarize, totalsFor } from '../service/payments.js'
import { getContent } from '../store/content.js'
import { pageOf, paging } from './paging.js'
import { publicRoute, type Route, route } from './route.js'

const byHash = z.object({ paymentHash: hashParameter })

export const paymentRoutes: Route[] = [
  publicRoute(
    {
      method: 'post',
      path: '/verify',
      summary: 'Submit a delivery to be judged. It is signed by the merchant or its delegate',
      parameters: none,
      body: submissionSchema,
      maxBytes: 1.5 * MAX_EVIDENCE_BYTES,
      result: byHash,
    },
    async ({ context, body }) => ({ paymentHash: await acceptSubmission(context, body) }),
  ),

  route(
    {
      method: 'get',
      path: '/payments',
      summary: 'Your payments, newest first',
      parameters: z.object({ role: z.enum(['payer', 'merchant']), ...paging }),
      body: none,
      result: wire.pageSchema(wire.paymentSchema),
    },
    async ({ context, caller: { address }, parameters }) => {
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
      parameters: byHash,
      body: none,
      result: wire.paymentSchema,
    },
    async ({ context, caller, parameters }) => {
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
      parameters: byHash,
      body: none,
      result: bytes,
    },
    async ({ context, caller, parameters: { paymentHash } }) => {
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
      parameters: none,
      body: none,
      result: wire.listSchema(wire.daySchema),
    },
    async ({ context, caller }) => ({ items: await totalsFor(context, caller.address) }),
  ),
]
