import { type Deployment, RecourseError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { getOracleUrl } from '@recourse/core/work'
import { type AllowPrivateHosts, guardedFetch } from '@recourse/runtime/internal/net'
import type { Address, Client, Hash } from 'viem'
import { InconclusiveError } from '../errors.js'
import { BadCarError, checkCar, MAX_CAR_BYTES } from '../jobs/car.js'

export const CAR_TYPE = 'application/vnd.ipld.car'
const TIMEOUT_MS = 120_000

/** How jobs and results travel: through each oracle's published URL, and from IPFS gateways. */
export type ExchangeOptions = {
  /** Trustless IPFS gateways to read from. You chose them, so they may be private. */
  gateways?: readonly string[] | undefined
  /** For the URLs that oracles publish. Default: false. */
  allowPrivateHosts?: AllowPrivateHosts | undefined
  signal?: AbortSignal | undefined
}

export type CarTransfer = ExchangeOptions & {
  publicClient: Client
  deployment?: Deployment | undefined
  /** For each source of a download. Default: 120. */
  fetchTimeoutSeconds?: number | undefined
}

const at = (base: string, path: string): string => `${base.replace(/\/+$/, '')}/${path}`

async function urlsOf(
  { publicClient, deployment }: CarTransfer,
  oracles: readonly Address[],
): Promise<string[]> {
  const urls = await Promise.all(
    oracles.map((oracle) => getOracleUrl(publicClient, { deployment, oracle })),
  )
  return urls.filter((url) => url !== undefined)
}

/** The checked CAR of `cid`, from the first oracle or gateway that has it whole. */
export async function fetchCar(
  transfer: CarTransfer,
  oracles: readonly Address[],
  cid: string,
): Promise<Uint8Array> {
  const { gateways = [], allowPrivateHosts, signal, fetchTimeoutSeconds } = transfer
  const timeoutMs = fetchTimeoutSeconds ? Math.ceil(fetchTimeoutSeconds * 1000) : TIMEOUT_MS
  const sources = [
    ...(await urlsOf(transfer, oracles)).map((url) => ({ url, allowPrivateHosts })),
    ...gateways.map((url) => ({ url, allowPrivateHosts: true })),
  ]

  const faults: string[] = []
  for (const [index, { url, allowPrivateHosts }] of sources.entries()) {
    // A gateway's URL may hold a key, and this message may be published.
    const name = index < sources.length - gateways.length ? url : 'A gateway'
    const response = await guardedFetch(
      at(url, `ipfs/${cid}?format=car`),
      { headers: { Accept: CAR_TYPE }, signal },
      { allowPrivateHosts, maxBytes: MAX_CAR_BYTES, timeoutMs },
    ).catch((error: unknown) => {
      signal?.throwIfAborted()
      faults.push(describeError(error))
    })
    if (!response) continue

    try {
      if (response.status !== 200) throw new BadCarError(`It answers ${response.status}.`)
      await checkCar(cid, response.body)
      return response.body
    } catch (error) {
      if (!(error instanceof BadCarError)) throw error
      faults.push(`${name}: ${error.shortMessage}`)
    }
  }
  throw new InconclusiveError(`Nobody supplied ${cid}.`, {
    details: faults.join('\n') || undefined,
  })
}

/** Hands oracles the content that an escrow or a fulfillment names. It throws unless `needed` of them took it. */
export async function uploadCar(
  transfer: CarTransfer,
  { oracles, needed }: { oracles: readonly Address[]; needed: number },
  uid: Hash,
  car: Uint8Array,
): Promise<void> {
  const { allowPrivateHosts, signal } = transfer
  const urls = await urlsOf(transfer, oracles)
  const results = await Promise.allSettled(
    urls.map(async (url) => {
      const { status, body } = await guardedFetch(
        at(url, `content/${uid}`),
        { method: 'PUT', headers: { 'Content-Type': CAR_TYPE }, body: car, signal },
        { allowPrivateHosts, maxBytes: 65_536, timeoutMs: TIMEOUT_MS },
      )
      if (status === 200) return
      throw new RecourseError(
        `${url} answers ${status}: ${quote(Buffer.from(body).toString(), 200)}`,
      )
    }),
  )

  const faults = results.flatMap((result) =>
    result.status === 'rejected' ? [describeError(result.reason)] : [],
  )
  const took = urls.length - faults.length
  if (took >= needed) return
  if (urls.length < oracles.length) faults.push('An oracle has published no URL.')
  throw new InconclusiveError(`${took} of the ${needed} oracles needed took the content.`, {
    details: faults.join('\n'),
  })
}

/** Throws unless `needed` of the oracles answer at their URLs, before anything depends on them. */
export async function requireReachable(
  transfer: CarTransfer,
  { oracles, needed }: { oracles: readonly Address[]; needed: number },
): Promise<void> {
  const { allowPrivateHosts, signal } = transfer
  const faults: string[] = []
  for (const oracle of oracles) {
    const [url] = await urlsOf(transfer, [oracle])
    try {
      if (!url) throw new RecourseError('It has published no URL.')
      const limits = { allowPrivateHosts, maxBytes: 65_536, timeoutMs: 15_000 }
      const { status } = await guardedFetch(at(url, 'health'), { signal }, limits)
      if (status !== 200) throw new RecourseError(`${url} answers ${status}.`)
    } catch (error) {
      faults.push(`Oracle ${oracle}: ${describeError(error)}`)
    }
  }
  if (oracles.length - faults.length < needed)
    throw new InconclusiveError('Too few oracles can be reached.', { details: faults.join('\n') })
}
