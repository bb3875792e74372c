import { isIP } from 'node:net'
import ipaddr from 'ipaddr.js'

const GLOBAL_UNICAST = ipaddr.IPv6.parseCIDR('2000::/3')
const NAT64 = ipaddr.IPv6.parseCIDR('64:ff9b::/96')

/**
 * Whether an IP address is on the public internet. Only the spellings that a resolver returns can
 * be: programs disagree on what `010.1` or `0x7f.1` means.
 */
export function isPublicAddress(text: string): boolean {
  if (!isIP(text) || text.includes('%') || !ipaddr.isValid(text)) return false

  const address = ipaddr.process(text)
  if (address instanceof ipaddr.IPv4) return address.range() === 'unicast'

  // A network without IPv4 sees every IPv4 host under this prefix.
  if (address.match(NAT64)) return isPublicAddress(address.toByteArray().slice(12).join('.'))
  return address.match(GLOBAL_UNICAST) && address.range() === 'unicast'
}
