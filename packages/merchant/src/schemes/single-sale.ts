// The record of a payment that buys one request: funding ─▶ serving ─▶ served or failed. Each step is in the database
// before the next begins, so a retry picks up where the last try left off, and a keeper refunds what nobody picks up.
import type { Hash } from 'viem'
import { notServed } from '../sale/replay.js'
import type { StoredSale } from '../sale/scheme.js'
import type { SaleResult } from '../store/sales.js'
import type { SchemeContext } from './context.js'

const STATES = {
  funding: 'unfunded',
  unknown: 'unfunded',
  serving: 'running',
  served: 'served',
  failed: 'failed',
  abandoned: 'failed',
} as const

export async function findSale(
  { settings }: SchemeContext,
  id: Hash,
  requestDigest: () => Promise<Hash>,
): Promise<StoredSale | undefined> {
  const record = await settings.sales.find(id)
  if (!record?.requestDigest) return undefined

  const { state, head, body } = record
  const isSameRequest = record.requestDigest === (await requestDigest())
  return { name: `Payment ${id}`, isSameRequest, state: STATES[state], head, body }
}

/** For a payment that was bound to a request before. It throws unless that is this request, and is still to be funded. */
export function requireUnfunded(id: Hash, stored: StoredSale | undefined): void {
  if (!stored?.isSameRequest || stored.state !== 'unfunded') throw notServed(`Payment ${id}`)
}

/** Takes the one right to run the handler. It returns the function that stops renewing it. */
export async function claimSale(
  { settings, leases }: SchemeContext,
  id: Hash,
): Promise<() => void> {
  if (!(await settings.sales.claim(id))) throw notServed(`Payment ${id}`)
  leases.add(id)
  return () => leases.delete(id)
}

/** Throws if a keeper has given the sale up meanwhile. */
export async function finishSale({ settings }: SchemeContext, result: SaleResult): Promise<void> {
  if (!(await settings.sales.finish(result))) throw notServed(`Payment ${result.id}`)
}
