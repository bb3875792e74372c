import { createHash } from 'node:crypto'
import { type Hash, zeroHash } from 'viem'
import type { BodyReader } from './body-reader.js'
import type { Settings } from './settings.js'
import { LATE } from './timeout.js'

export type BodyEnd = {
  /** `broken` is the merchant's doing, and `dropped` the payer's. */
  how: 'complete' | 'broken' | 'dropped'
  /** Zero unless it is complete. */
  digest: Hash
  /** Null unless it can be stored. */
  body: Buffer | null
}

/**
 * Passes a stream on as it comes, and calls `end` once: when the handler ends it, breaks it off or goes quiet, or
 * the payer hangs up or stops reading. The payer sees the end only after `end` has resolved.
 */
export function watchStream(
  { maxStoredBytes, handlerTimeoutSeconds }: Settings,
  hangUp: AbortSignal,
  bytes: Uint8Array,
  rest: BodyReader,
  end: (bodyEnd: BodyEnd) => Promise<unknown>,
): ReadableStream<Uint8Array> {
  const timeoutMs = handlerTimeoutSeconds * 1000
  const hash = createHash('sha256')
  let start: Uint8Array | undefined = bytes.length > 0 ? bytes : undefined
  let kept: Uint8Array[] | null = []
  let ended = false
  let unread: NodeJS.Timeout | undefined

  async function finish(seen: BodyEnd['how']): Promise<void> {
    if (ended) return
    // A handler may answer a hang-up by failing or by stopping early. The first must not earn the payer a refund.
    const how = hangUp.aborted ? 'dropped' : seen
    ended = true
    clearTimeout(unread)
    rest.cancel()
    await end({
      how,
      digest: how === 'complete' ? `0x${hash.digest('hex')}` : zeroHash,
      body: how === 'complete' && kept ? Buffer.concat(kept) : null,
    })
  }

  async function read(): Promise<Uint8Array | 'end'> {
    const chunk = start ?? (await rest.next(timeoutMs))
    start = undefined
    if (chunk === LATE) throw new Error('The handler went quiet in mid-response.')
    if (rest.size > rest.length) throw new Error('The body is longer than its Content-Length.')
    return chunk
  }

  function awaitReader(controller: ReadableStreamDefaultController): void {
    unread = setTimeout(() => {
      controller.error(new Error('The payer stopped reading.'))
      finish('dropped').catch(() => {})
    }, timeoutMs).unref()
  }

  return new ReadableStream<Uint8Array>(
    {
      start: awaitReader,
      cancel: () => finish('dropped').catch(() => {}),

      async pull(controller) {
        clearTimeout(unread)
        const chunk = await read().catch(async (error: unknown) => {
          await finish('broken')
          throw error
        })
        if (ended) return

        if (chunk !== 'end') {
          hash.update(chunk)
          if (rest.size > maxStoredBytes) kept = null
          kept?.push(chunk)
        }
        // With a stated length, the last byte is the end that the payer sees.
        const isLast = chunk === 'end' || rest.size === rest.length
        if (isLast) await finish('complete')
        if (chunk !== 'end') controller.enqueue(chunk)
        if (isLast) controller.close()
        else awaitReader(controller)
      },
    },
    { highWaterMark: 0 },
  )
}
