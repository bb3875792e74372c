import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import type { AllowPrivateHosts } from '@recourse/runtime/internal/net'
import type { Command } from 'commander'
import { list } from '../arguments.js'
import type { Environment } from '../environment.js'

export type HostOptions = { allowPrivateHosts?: boolean }
export type GatewayOptions = { gateway?: string[] }

export const PRIVATE_HOSTS_FLAG = [
  '--allow-private-hosts',
  'reach hosts on private addresses (default: only loopback, and only on anvil)',
] as const

export const GATEWAY_FLAG = [
  '--gateway <url>',
  'a trustless IPFS gateway to read jobs and results from; may be repeated',
  list,
] as const

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]']

export function privateHostsOf({ network }: Environment, options: HostOptions): AllowPrivateHosts {
  return options.allowPrivateHosts ?? (network.name === 'anvil' && LOOPBACK)
}

/** Checked here, since commander would quote a URL that it refuses, with any key in it. */
export function gatewaysOf({ gateway = [] }: GatewayOptions): string[] {
  return gateway.map((url) => parseInput(fetchUrlSchema, url, '--gateway'))
}

/** The flags of a command through which jobs or results travel. */
export function withExchangeOptions(command: Command): Command {
  return command.option(...GATEWAY_FLAG).option(...PRIVATE_HOSTS_FLAG)
}

export function exchangeOf(environment: Environment, options: HostOptions & GatewayOptions) {
  return { gateways: gatewaysOf(options), allowPrivateHosts: privateHostsOf(environment, options) }
}
