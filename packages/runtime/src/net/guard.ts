import dns from 'node:dns/promises'
import type { LookupFunction } from 'node:net'
import { RecourseError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { isPublicAddress } from './address.js'

/** All private hosts, none, or those with the listed names or addresses, as a URL spells them. */
export type AllowPrivateHosts = boolean | readonly string[]

/** The host is on a private, loopback or other non-public address. Nothing was sent to it. */
export class PrivateHostError extends RecourseError {
  override name = 'PrivateHostError'
}

export type GuardedHost = { host: string; lookup: LookupFunction }

/**
 * Resolves a host once, and refuses it unless all its addresses are public. The result is a set of
 * options for `net.connect` or `http.request` that can reach only the addresses checked, whatever
 * the name resolves to later.
 */
export async function guardHost(
  hostname: string,
  allowPrivateHosts: AllowPrivateHosts = false,
): Promise<GuardedHost> {
  const host = bare(hostname)
  const addresses = host ? await dns.lookup(host, { all: true }) : []
  const [first] = addresses
  if (!first) throw new RecourseError(`${quote(host)} has no address.`)

  const isAllowed =
    typeof allowPrivateHosts === 'boolean'
      ? allowPrivateHosts
      : allowPrivateHosts.map(bare).includes(host)
  // The message leaves the address out: it may be published, and would map the operator's network.
  if (!isAllowed && !addresses.every(({ address }) => isPublicAddress(address))) {
    throw new PrivateHostError(
      `${quote(host)} is on a private address, and private hosts are not allowed.`,
    )
  }

  return {
    host,
    lookup: (_name, { all }, callback) =>
      process.nextTick(() =>
        all ? callback(null, addresses) : callback(null, first.address, first.family),
      ),
  }
}

function bare(hostname: string): string {
  return hostname.replace(/^\[(.*)\]$/, '$1').toLowerCase()
}
