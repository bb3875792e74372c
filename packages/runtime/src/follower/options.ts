import type { Deployment } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { anvil } from 'viem/chains'
import * as z from 'zod'

export const followOptionsSchema = z.object({
  /**
   * How many blocks must follow one before it is believed. Default: 0 on the devnet, and elsewhere six seconds' worth,
   * and at least 3.
   */
  confirmations: z.int().min(0).max(10_000).optional(),
  /** The time between looks at the chain. Default: 2 on the devnet, and elsewhere 15 while anything is open, or else 40. */
  intervalSeconds: z.number().min(0.02).max(3600).optional(),
})

export type FollowOptions = z.input<typeof followOptionsSchema>

export type FollowSettings = {
  /** Without a count, it is a time. */
  confirmations: number | undefined
  /** The time between looks at the database. */
  intervalSeconds: number
  /** Whether the chain is looked at less often than that, to spare the RPC. */
  isPaced: boolean
}

export function resolveFollowOptions(
  { chainId }: Deployment,
  options: FollowOptions,
): FollowSettings {
  const isDevnet = chainId === anvil.id
  const { confirmations, intervalSeconds } = parseInput(followOptionsSchema, options, 'options')
  return {
    confirmations: confirmations ?? (isDevnet ? 0 : undefined),
    intervalSeconds: intervalSeconds ?? 2,
    isPaced: !isDevnet && intervalSeconds === undefined,
  }
}
