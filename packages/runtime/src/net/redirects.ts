import type { IncomingMessage } from 'node:http'
import { fetchUrlSchema } from '@recourse/core/internal/input'
import type { AllowPrivateHosts } from './guard.js'
import { type Hop, send } from './hop.js'

const MAX_REDIRECTS = 5
const REDIRECTS = [301, 302, 303, 307, 308]

type RedirectPolicy = {
  /** Asked before each hop. */
  allowPrivateHosts(url: URL): AllowPrivateHosts | undefined
  /** What to do about a redirect with this status, as in `fetch`. */
  redirect(status: number): RequestRedirect
  /** What replaces the caller's headers once the first origin is left. */
  foreignHeaders?: Hop['headers']
}

/** Sends a request and follows its redirects. Each hop is guarded like the first. */
export async function follow(
  start: URL,
  first: Hop,
  policy: RedirectPolicy,
): Promise<{ message: IncomingMessage; url: URL; redirected: boolean }> {
  let url = start
  let hop = first
  for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const message = await send(url, hop, policy.allowPrivateHosts(url))
    const { statusCode: status = 0 } = message
    const { location } = message.headers
    const mode = policy.redirect(status)
    if (!location || !REDIRECTS.includes(status) || mode === 'manual')
      return { message, url, redirected: hops > 0 }

    message.destroy()
    if (mode === 'error') throw new Error('it redirects')
    const next = nextUrl(url, location)
    if (next.origin !== url.origin) hop = { ...hop, headers: policy.foreignHeaders }
    if (status === 303 ? hop.method !== 'HEAD' : status < 303 && hop.method === 'POST')
      hop = { ...hop, method: 'GET', body: undefined }
    url = next
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`)
}

function nextUrl(url: URL, location: string): URL {
  const next = new URL(location, url)
  const isDowngrade = url.protocol === 'https:' && next.protocol !== 'https:'
  if (isDowngrade || !fetchUrlSchema.safeParse(next.href).success)
    throw new Error('it redirects to a URL that is not allowed')
  return next
}
