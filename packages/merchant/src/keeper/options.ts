import { fetchUrlSchema } from '@recourse/core/internal/input'
import { followOptionsSchema } from '@recourse/runtime/internal/chain'
import * as z from 'zod'

const webhookSchema = z.strictObject({
  url: fetchUrlSchema,
  /** `whsec_` and 24 to 64 random bytes in base64. */
  secret: z
    .string()
    .regex(
      /^whsec_(?:[A-Za-z\d+/]{4}){8,21}(?:[A-Za-z\d+/]{3}=|[A-Za-z\d+/]{2}==)?$/,
      'must be whsec_ and 24 to 64 bytes in base64',
    ),
  /** The wait before the first of 15 retries. It doubles each time. Default: 5. */
  retryDelaySeconds: z.int().min(1).max(3600).default(5),
})

export const keeperOptionsSchema = z.strictObject({
  ...followOptionsSchema.shape,
  /**
   * What to do with a hold for the receiver that no paywall on this database has seen. It may be one that you
   * took through the SDK, so the default, `leave`, only warns, and returns it to the payer at its expiry.
   */
  unknownHolds: z.enum(['leave', 'refund', 'release']).default('leave'),
  /** How long after its last request a tab is closed. Default: an hour. */
  tabIdleSeconds: z
    .number()
    .min(0.1)
    .max(365 * 86_400)
    .default(3600),
  webhook: webhookSchema.optional(),
})

export type KeeperOptions = z.input<typeof keeperOptionsSchema>
export type KeeperSettings = z.output<typeof keeperOptionsSchema>
export type WebhookSettings = z.output<typeof webhookSchema>
