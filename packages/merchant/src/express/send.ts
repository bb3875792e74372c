import type { ServerResponse } from 'node:http'
import { DIVERTED } from './divert.js'

/** Call it before `divert`. It returns the function that sends a Web response through the real `res`. */
export function prepareSend(res: ServerResponse): (response: Response) => Promise<void> {
  const writeHead = res.writeHead.bind(res)
  const write = res.write.bind(res)
  const end = res.end.bind(res)
  const flushHeaders = res.flushHeaders.bind(res)
  const earlier = res.getHeaders()
  const flushIfAsked = deferFlush(res)
  const nextDrain = watchDrain(res)
  const closed = new Promise<void>((resolve) => res.once('close', resolve))

  return async ({ status, headers, body }) => {
    // What earlier middleware set, such as CORS headers, stays. What the handler set stays only if the paywall kept it.
    for (const name of res.getHeaderNames()) res.removeHeader(name)
    for (const [name, value] of Object.entries(earlier)) {
      if (value !== undefined && !/cache-control$|^surrogate-control$/.test(name))
        res.setHeader(name, value)
    }
    for (const [name, value] of headers) {
      res.setHeader(name, name === 'set-cookie' ? headers.getSetCookie() : value)
    }
    writeHead(status)
    if (!headers.has('content-length')) flushHeaders()

    // A handler that timed out may still answer, and Express would not survive the error that these then throw.
    const ignore = () => res
    Object.assign(res, { setHeader: ignore, appendHeader: ignore, removeHeader: ignore })

    const reader = body?.getReader()
    // After this turn, so that a break that closed the socket is seen as one.
    closed.then(() => setImmediate(() => reader?.cancel().catch(() => {})))
    for (let chunk = await reader?.read(); chunk && !chunk.done; chunk = await reader?.read()) {
      if (res.destroyed) return
      const hasRoom = write(chunk.value)
      flushIfAsked()
      if (!hasRoom) await nextDrain()
    }
    end()
  }
}

/** `compression` adds `res.flush`. A handler calls it before its chunk has passed the paywall, so it is repeated after. */
function deferFlush(res: ServerResponse & { flush?: () => void }): () => void {
  const flush = res.flush?.bind(res)
  if (!flush) return () => {}

  let isAsked = false
  res.flush = () => {
    isAsked = true
    flush()
  }
  return () => isAsked && flush()
}

/** Returns a wait for room to write, or for the close. */
function watchDrain(res: ServerResponse): () => Promise<void> {
  let wake = () => {}
  res.on('drain', (source?: unknown) => source !== DIVERTED && wake()).on('close', () => wake())
  // `compression` gives `drain` listeners to its own stream. The handler's must stay on `res`, where `divert` emits.
  const on = res.on.bind(res)
  res.on = (event: string, listener: Parameters<typeof res.addListener>[1]) =>
    event === 'drain' ? res.addListener(event, listener) : on(event, listener)

  return () =>
    new Promise((resolve) => {
      wake = resolve
    })
}
