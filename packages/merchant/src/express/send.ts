import type { ServerResponse } from 'node:http'

/** Call it before `divert`. It returns the function that sends a Web response through the real `res`. */
export function prepareSend(res: ServerResponse): (response: Response) => Promise<void> {
  const writeHead = res.writeHead.bind(res)
  const write = res.write.bind(res)
  const end = res.end.bind(res)
  const flushHeaders = res.flushHeaders.bind(res)
  const earlier = res.getHeaders()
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
      if (!write(chunk.value)) await Promise.race([closed, drained(res)])
    }
    end()
  }
}

/** `divert` emits `drain` on the response for the handler, so the real one is taken from the socket. */
function drained({ socket }: ServerResponse): Promise<void> {
  return new Promise((resolve) =>
    socket?.writableNeedDrain ? socket.once('drain', resolve) : resolve(),
  )
}
