import type { ArbiterSession } from '@recourse/core'
import { type Address, type Hash, isAddress } from 'viem'
import { serviceUrl } from './service-url.js'

// Two services can share an origin, and must not be sent each other's tokens.
const PREFIX = `recourse:${serviceUrl}:`
const SESSION = `${PREFIX}session`
const draftKey = (author: Address, key: Hash): string => `${PREFIX}draft:${author}:${key}`

/** A browser can forbid storage. The console then works until the page is reloaded. */
function withStorage<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage)
  } catch {
    return undefined
  }
}

export function loadSession(): ArbiterSession | undefined {
  const stored: Partial<Record<keyof ArbiterSession, unknown>> | undefined = withStorage(
    (storage) => JSON.parse(storage.getItem(SESSION) ?? '{}'),
  )
  const { token, address, isReviewer } = stored ?? {}
  if (typeof token !== 'string' || typeof address !== 'string' || !isAddress(address)) return
  return { token, address, isReviewer: isReviewer === true }
}

export function saveSession(session: ArbiterSession): void {
  withStorage((storage) => storage.setItem(SESSION, JSON.stringify(session)))
}

export function dropSession(): void {
  withStorage((storage) => storage.removeItem(SESSION))
}

/** A note for a case that has not been sent yet. */
export function loadDraft(author: Address, key: Hash): string {
  return withStorage((storage) => storage.getItem(draftKey(author, key))) ?? ''
}

export function saveDraft(author: Address, key: Hash, text: string): void {
  const name = draftKey(author, key)
  withStorage((storage) => (text ? storage.setItem(name, text) : storage.removeItem(name)))
}

export function dropDrafts(): void {
  withStorage((storage) => {
    for (const name of Object.keys(storage))
      if (name.startsWith(`${PREFIX}draft:`)) storage.removeItem(name)
  })
}
