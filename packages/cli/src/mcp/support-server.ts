import * as z from 'zod'
import { loadDeployment } from '../deployment.js'
import { loadEnvironment } from '../environment.js'
import {
  amountField,
  createServer,
  hashField,
  reasonField,
  runTool,
  serveOnStdio,
} from './server.js'
import { type SupportOptions, SupportRefunds } from './support-refunds.js'

const INSTRUCTIONS =
  "Refunds for one merchant's payments, within caps that no tool can change. Amounts are decimal strings of USDC. When the answer is that a person must decide, hand the case over: do not split the refund."

export async function serveSupport(options: SupportOptions): Promise<void> {
  const environment = await loadEnvironment()
  const refunds = new SupportRefunds(environment, await loadDeployment(environment), options)
  const server = createServer('recourse-support', INSTRUCTIONS)

  server.registerTool(
    'lookup_payment',
    {
      description:
        'Where a payment to this merchant stands, how much of it can be refunded, and what is left of the caps.',
      inputSchema: z.strictObject({ paymentHash: hashField }),
      annotations: { readOnlyHint: true },
    },
    ({ paymentHash }) => runTool(refunds.lookUp(paymentHash)),
  )
  server.registerTool(
    'issue_refund',
    {
      description:
        'Gives money back to the address that paid, and to no other. Each call refunds anew. Over the cap for one refund or for 24 hours, a person must decide.',
      inputSchema: z.strictObject({
        paymentHash: hashField,
        reason: reasonField.describe('Why, for the audit log'),
        amount: amountField
          .optional()
          .describe('USDC, on top of earlier refunds. Default: all that is refundable'),
      }),
    },
    (request) => runTool(refunds.refund(request)),
  )

  await serveOnStdio(server)
}
