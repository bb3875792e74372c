import type { Client } from 'viem'
import { describeError } from '../../errors/base.js'
import { isUnavailable } from './faults.js'

/** A client's RPC can change, by failover or an upgrade, so a refusal is not remembered for good. */
const REMEMBER_MS = 600_000

const refusedAt = new WeakMap<Client, number>()

/** Reads at the `pending` tag, or at `latest` from an RPC that refuses that. */
export async function readPending<T>(
  client: Client,
  read: (blockTag: 'pending' | 'latest') => Promise<T>,
): Promise<T> {
  if (Date.now() - (refusedAt.get(client) ?? 0) < REMEMBER_MS) return read('latest')

  try {
    return await read('pending')
  } catch (error) {
    const namesTag = /pending|\btag\b/i.test(describeError(error))
    if (!namesTag && isUnavailable(error)) throw error
    const result = await read('latest')
    if (namesTag) refusedAt.set(client, Date.now())
    return result
  }
}
