import { RecourseError } from '@recourse/core'
import { readJson } from '@recourse/core/internal/input'
import type { Runtime } from '@recourse/runtime'
import type { Cleanup } from '@recourse/runtime/internal/service'
import * as z from 'zod'
import { getContent } from '../store/content.js'

/** Has stored content pinned, sooner or later. */
export type Pin = (cid: string) => Promise<void>

const TIMEOUT_SECONDS = 60
const MAX_ANSWER_BYTES = 65_536
const addedSchema = z.object({ Hash: z.string() })

export async function openPinning(
  { db, jobs }: Runtime,
  kuboUrl: string | undefined,
  cleanup: Cleanup,
): Promise<Pin> {
  if (!kuboUrl) return async () => {}

  const url = `${kuboUrl.replace(/\/+$/, '')}/api/v0/add?cid-version=1&raw-leaves=true&chunker=size-262144&pin=true`
  const retries = { retryLimit: 15, retryDelaySeconds: 1, timeoutSeconds: 2 * TIMEOUT_SECONDS }
  const queue = await jobs.open<{ cid: string }>('pin', retries, async ({ cid }) => {
    const bytes = await getContent(db, cid)
    if (!bytes) return

    const body = new FormData()
    body.set('file', new Blob([bytes]))
    const response = await fetch(url, {
      method: 'POST',
      body,
      signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
    })
    const added = addedSchema.safeParse(await readJson(response, MAX_ANSWER_BYTES)).data
    if (added?.Hash !== cid)
      throw new RecourseError(`Kubo answered ${response.status}, and did not pin ${cid}.`)
  })
  cleanup.add(queue.stop)
  return (cid) => queue.add({ cid })
}
