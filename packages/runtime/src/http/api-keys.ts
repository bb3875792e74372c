import { createHash, timingSafeEqual } from 'node:crypto'
import * as z from 'zod'
import { HttpError } from './error.js'
import type { Auth } from './route.js'

export const apiKeysSchema = z
  .array(z.string().min(16, 'must be 16 characters or more').max(256))
  .max(1000)
  .default([])

/** Digests are of one length, so comparing them takes the same time for any token. */
const digestOf = (key: string): Buffer => createHash('sha256').update(key).digest()

/** Lets in whoever has one of the keys, or anyone if there are none. */
export function apiKeyAuth(keys: string[]): Auth<void> {
  const digests = keys.map(digestOf)

  return {
    security: keys.length > 0 ? 'required' : 'none',
    async identify(token) {
      if (keys.length === 0) return
      const given = digestOf(token)
      if (digests.some((known) => timingSafeEqual(known, given))) return
      const message = 'This route needs an API key, as `Authorization: Bearer <key>`.'
      throw new HttpError(401, 'unauthorized', message)
    },
  }
}
