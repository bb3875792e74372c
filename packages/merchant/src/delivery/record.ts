import type { Hash } from 'viem'
import type { Caller, Visit } from '../paywall/visit.js'
import type { Outcome } from '../store/sales.js'
import type { StoredHead } from '../store/schema.js'
import type { Answer } from './answer.js'
import { digestOf } from './digest.js'
import { notServed } from './replay.js'
import type { Ending } from './stream.js'

export function endingOf({ settings }: Caller, { bytes }: Answer): Ending {
  const body = bytes.length <= settings.maxStoredBytes ? bytes : null
  return { broken: false, digest: digestOf(bytes), body }
}

/** CORS headers are about the page that asked, which need not be the one that retries. */
export function storedHead({ status, headers }: Pick<Answer, 'status' | 'headers'>): StoredHead {
  return { status, headers: [...headers].filter(([name]) => !name.startsWith('access-control-')) }
}

/** Stores how a sale ended, and throws if a keeper has given it up meanwhile: it must not be both served and refunded. */
export async function record(
  { settings, leases }: Visit,
  id: Hash,
  answer: Pick<Answer, 'status' | 'headers'>,
  outcome: Omit<Outcome, 'id' | 'head'>,
): Promise<void> {
  try {
    if (await settings.sales.finish({ ...outcome, id, head: storedHead(answer) })) return
  } finally {
    leases.delete(id)
  }
  throw notServed(id)
}
