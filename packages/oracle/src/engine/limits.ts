import { parseInput } from '@recourse/core/internal/input'
import * as z from 'zod'
import type { SandboxLimits } from './types.js'

export const MiB = 1024 * 1024
const GiB = 1024 * MiB

export const DEFAULT_LIMITS: Readonly<SandboxLimits> = {
  memoryBytes: 2 * GiB,
  processes: 512,
  cpus: 2,
  outputBytes: 4 * MiB,
  fileBytes: 16 * MiB,
  files: 1000,
  diskBytes: 8 * GiB,
  seconds: 600,
}

// An engine reads zero as "no limit", so none may be zero.
const limitsSchema = z.strictObject({
  memoryBytes: z.int().min(8 * MiB),
  processes: z.int().min(8).max(1_000_000),
  cpus: z.number().min(0.01),
  outputBytes: z.int().min(1).max(GiB),
  fileBytes: z.int().min(1).max(GiB),
  files: z.int().min(1),
  diskBytes: z.int().min(MiB),
  seconds: z.number().positive().max(86_400),
})

export function overrideLimits(
  limits: SandboxLimits,
  overrides: Partial<SandboxLimits> = {},
): SandboxLimits {
  const given = Object.entries(overrides).filter(([, value]) => value !== undefined)
  return parseInput(limitsSchema, { ...limits, ...Object.fromEntries(given) }, 'limits')
}
