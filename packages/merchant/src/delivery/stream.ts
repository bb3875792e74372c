import { createHash } from 'node:crypto'
import { type Hash, zeroHash } from 'viem'
import type { Caller } from '../paywall/visit.js'
import type { Answer } from './answer.js'
import type { Chunks } from './chunks.js'

/** How a body ended. The digest is zero unless it is complete, and `body` is null unless it can be stored. */
export type Ending = { broken: boolean; digest: Hash; body: Uint8Array | null }

/**
 * Passes a stream on as it comes, and calls `end` once: when the handler ends it, breaks it off or goes quiet, or
 * the payer hangs up or stops reading. The payer sees the end only after `end` has resolved.
 */
export function watchStream(
  { settings, incoming }: Caller,
  { bytes, headers }: Answer,
  rest: Chunks,
  end: (ending: Ending) => Promise<unknown>,
): ReadableStream<Uint8Array> {
  const { maxStoredBytes, handlerTimeoutSeconds } = settings
  const { signal } = incoming.request
  const timeoutMs = handlerTimeoutSeconds * 1000
  // With a stated length, the last byte is the end that the payer sees.
  const length = Number(headers.get('Content-Length') ?? Number.POSITIVE_INFINITY)
  const hash = createHash('sha256')
  let start: Uint8Array | undefined = bytes.length > 0 ? bytes : undefined
  let kept: Uint8Array[] | null = []
  let size = 0
  let ended = false
  let unread: NodeJS.Timeout | undefined

  async function finish(seen: 'complete' | 'broken' | 'dropped'): Promise<void> {
    if (ended) return
    // A handler may answer a hang-up by failing or by stopping early. The first must not earn the payer a refund.
    const how = signal.aborted ? 'dropped' : seen
    ended = true
    clearTimeout(unread)
    rest.cancel()
    await end({
      broken: how === 'broken',
      digest: how === 'complete' ? `0x${hash.digest('hex')}` : zeroHash,
      body: how === 'complete' && kept ? Buffer.concat(kept) : null,
    })
  }

  async function read(): Promise<Uint8Array | 'end'> {
    const chunk = start ?? (await rest.next(timeoutMs))
    start = undefined
    if (chunk === 'late') throw new Error('The handler went quiet in mid-response.')
    if (chunk === 'end' && Number.isFinite(length))
      throw new Error('The body is short of its length.')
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
          size += chunk.length
          if (size > maxStoredBytes) kept = null
          kept?.push(chunk)
        }
        const isLast = chunk === 'end' || size >= length
        if (isLast) await finish('complete')
        if (chunk !== 'end') controller.enqueue(chunk)
        if (isLast) controller.close()
        else awaitReader(controller)
      },
    },
    { highWaterMark: 0 },
  )
}
