import { type DeliveryReceipt, InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { readBody } from '@recourse/core/internal/input'
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { FailedResponse } from './failed-response.js'

/** A Standard Schema for the JSON body, or a function that returns `false` or throws for a response that will not do. */
export type Expectation =
  StandardSchemaV1 | ((response: Response) => boolean | undefined | Promise<boolean | undefined>)

type Inspection = { response: Response; failedResponse?: FailedResponse | undefined }

const MAX_BODY_BYTES = 32 * 1024 * 1024

/** Refuses a malformed `expect` before paying, since it would fail a good response and start a dispute. */
export function checkExpectation(expect: StandardSchemaV1 | ((subject: never) => unknown)): void {
  if (typeof expect !== 'function' && !expect?.['~standard'])
    throw new InvalidInputError('`expect` must be a Standard Schema or a function.')
}

/** Runs the caller's `expect` check on a paid response. The response that it returns can still be read. */
export async function inspectResponse(
  { timeoutSeconds }: { timeoutSeconds: number },
  { expect, signal }: { expect: Expectation | undefined; signal: AbortSignal | null | undefined },
  { response, receipt }: { response: Response; receipt: DeliveryReceipt | undefined },
): Promise<Inspection> {
  if (!expect) return { response }

  let bytes: Uint8Array<ArrayBuffer>
  try {
    bytes = await readWhole(response, timeoutSeconds)
  } catch (error) {
    signal?.throwIfAborted()
    const reason = `The body could not be read: ${describeError(error)}.`
    return { response: withBody(response, new Uint8Array()), failedResponse: { reason, receipt } }
  }

  const reason =
    response.status >= 400
      ? `The status is ${response.status}.`
      : await faultOf(expect, withBody(response, bytes))
  const contentType = response.headers.get('Content-Type') ?? 'application/octet-stream'
  const failedResponse = reason ? { reason, receipt, body: { bytes, contentType } } : undefined
  return { response: withBody(response, bytes), failedResponse }
}

export function withBody(response: Response, body: Uint8Array<ArrayBuffer>): Response {
  const { status, statusText, headers, url } = response
  // A server can send a status line that the constructor refuses.
  const copy = new Response(response.body && body, { status: Math.min(status, 599), headers })
  return Object.defineProperties(copy, {
    status: { value: status },
    statusText: { value: statusText },
    url: { value: url },
  })
}

async function readWhole(
  { body }: Response,
  timeoutSeconds: number,
): Promise<Uint8Array<ArrayBuffer>> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000)
  const bytes = await readBody(
    body?.pipeThrough(new TransformStream(), { signal }) ?? null,
    MAX_BODY_BYTES,
  )
  if (bytes) return bytes
  throw new Error(`it is over ${MAX_BODY_BYTES} bytes`)
}

async function faultOf(expect: Expectation, response: Response): Promise<string | undefined> {
  try {
    // Some schemas are functions too.
    if (!('~standard' in expect))
      return (await expect(response)) === false ? 'The response failed the check.' : undefined

    const { issues } = await expect['~standard'].validate(await response.json())
    return issues && `The body does not fit the schema: ${quote(describeIssues(issues), 400)}.`
  } catch (error) {
    return `The response failed the check: ${quote(describeError(error), 400)}.`
  }
}

export function describeIssues(issues: readonly StandardSchemaV1.Issue[]): string {
  return issues.slice(0, 3).map(describeIssue).join('; ')
}

function describeIssue({ path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((step) => String(typeof step === 'object' ? step.key : step))
  return keys.length > 0 ? `${keys.join('.')}: ${message}` : message
}
