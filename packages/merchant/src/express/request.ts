import type { IncomingMessage, ServerResponse } from 'node:http'
import { bodyOf } from './body.js'

type ParsedRequest = IncomingMessage & { protocol: string; originalUrl: string }

export function toWebRequest(
  req: ParsedRequest,
  res: ServerResponse,
  signal: AbortSignal,
): Request {
  const headers = new Headers()
  for (const [name, value] of Object.entries(req.headers)) {
    if (value !== undefined && !name.startsWith(':')) headers.set(name, `${value}`)
  }

  const { method = 'GET' } = req
  const isSent = headers.has('Transfer-Encoding') || Number(headers.get('Content-Length')) > 0
  return new Request(urlOf(req), {
    method,
    headers,
    signal,
    ...(isSent &&
      method !== 'GET' &&
      method !== 'HEAD' && { body: bodyOf(req, res), duplex: 'half' }),
  })
}

/**
 * Aborts if the payer ends the connection. A handler ends it through `res.destroy`, and Express by destroying the
 * socket with no error; whatever a payer does to a socket ends it or gives it one.
 */
export function watchHangUp({ socket }: IncomingMessage, res: ServerResponse): AbortSignal {
  const controller = new AbortController()
  const destroy = res.destroy.bind(res)
  let byHandler = false

  res.destroy = (error) => {
    byHandler ||= !socket.destroyed
    return destroy(error)
  }
  res.prependOnceListener('close', () => {
    if (!res.writableEnded && !byHandler && (socket.readableEnded || socket.errored))
      controller.abort()
  })
  return controller.signal
}

/** The path and query are those that Express routes by, whatever the Host header holds. */
function urlOf({ protocol, headers, originalUrl }: ParsedRequest): string {
  const stated = `${protocol === 'https' ? 'https' : 'http'}://${headers.host}`
  const origin = URL.canParse(stated) ? new URL(stated).origin : 'http://unknown.invalid'
  return `${origin}/${originalUrl.replace(/^([a-z]+:\/\/[^/?#]*)?\/?/i, '')}`
}
