import { once } from 'node:events'
import { createEscrowFetch, type EscrowResponse } from '@recourse/client'
import { isListed, parsePolicy } from '@recourse/client/internal/policy'
import { quote } from '@recourse/core/internal/format'
import { createGuardedTransport } from '@recourse/runtime/internal/net'
import { Command } from 'commander'
import { durationFlag, HOUR } from '../duration.js'
import { loadEnvironment } from '../environment.js'
import {
  JSON_FLAG,
  type OutputOptions,
  printFailure,
  printProgress,
  printResult,
} from '../output.js'
import { MAX_BODY_BYTES, readExcerpt } from '../wallet/body.js'
import { readPolicy, walletConfig } from '../wallet/config.js'
import { dataDirOption, policyOption, type WalletOptions } from '../wallet/flags.js'
import { askApproval, canAsk, describePurchase, summaryOf } from '../wallet/purchase.js'
import { buildRequest, type RequestOptions } from '../wallet/request.js'

type PayOptions = RequestOptions & WalletOptions & OutputOptions & { timeout: number }

/** What `curl --fail` exits with. */
const ERROR_STATUS_EXIT = 22
const NEWLINE = 0x0a

const repeated = (text: string, earlier: string[] = []): string[] => [...earlier, text]

export function payCommand(): Command {
  return new Command('pay')
    .description('fetch a URL as curl would, and pay for it within a spending policy')
    .argument('<url>', 'an http or https URL; naming it allows its host')
    .option('-X, --request <method>', 'the method (default: GET, or POST with -d)')
    .option('-H, --header <line>', 'a header, as "Name: value"; may be repeated', repeated)
    .option(
      '-d, --data <data>',
      'the body, or @file, or @- for standard input; may be repeated',
      repeated,
    )
    .addOption(policyOption())
    .addOption(dataDirOption())
    .option(
      ...durationFlag('--timeout', 'how long to wait for each answer', { min: 1, max: HOUR }),
      120,
    )
    .option(...JSON_FLAG)
    .action(pay)
}

async function pay(url: string, options: PayOptions): Promise<void> {
  const policy = readPolicy(options)
  const request = await buildRequest(url, options)
  const named = new URL(request.url)
  const listed = parsePolicy(policy).allowedHosts ?? []
  const environment = await loadEnvironment()

  const fetch = createEscrowFetch({
    ...(await walletConfig(environment, policy, options)),
    // No redirect is followed, so the named host is the only one that can be paid.
    policy: { ...policy, allowedHosts: undefined },
    approve: canAsk() ? askApproval : undefined,
    timeoutSeconds: options.timeout,
    // If no answer comes, a refund is asked for at whatever relay the offer names.
    fetch: createGuardedTransport((target) => ({
      allowPrivate: target.hostname === named.hostname || isListed(listed, target),
    })),
  })
  const response = await fetch(request)

  const { payment, status, headers } = response
  if (payment) {
    printProgress(`${status < 400 ? 'Paid' : 'Signed for'} ${describePurchase(payment)}.`)
    printProgress(`Payment ${payment.paymentHash}`)
  }
  await (options.json ? printJson(response, options) : printBody(response))

  const location = headers.get('Location')
  if (location && status >= 300 && status < 400)
    printProgress(`The server redirects to ${quote(location, 200)}, which was not followed.`)
  if (status >= 400) {
    const hint = payment ? ' `recourse wallet` shows whether the money came back.' : ''
    printFailure(`The server answered ${status}.${hint}`, ERROR_STATUS_EXIT)
  }
}

async function printBody({ body }: Response): Promise<void> {
  let endsLine = true
  await body?.pipeTo(
    new WritableStream({
      async write(chunk) {
        if (chunk.length > 0) endsLine = chunk.at(-1) === NEWLINE
        if (!process.stdout.write(chunk)) await once(process.stdout, 'drain')
      },
    }),
  )
  // A file or a pipe gets the exact bytes. On a terminal, what follows needs a line of its own.
  if (!endsLine && process.stdout.isTTY) process.stdout.write('\n')
}

async function printJson(response: EscrowResponse, options: PayOptions): Promise<void> {
  const { status, headers, payment } = response
  const excerpt = await readExcerpt(response, {
    maxBytes: MAX_BODY_BYTES,
    seconds: options.timeout,
  })
  const result = {
    status,
    headers: Object.fromEntries(headers),
    payment: payment ? summaryOf(payment) : null,
    ...excerpt,
  }
  printResult(options, result, '')
  if (excerpt.cut) printFailure(excerpt.cut)
}
