import { describeError } from '@recourse/core/internal/format'
import { addressSchema, httpUrlSchema } from '@recourse/core/internal/input'
import type { Runtime } from '@recourse/runtime'
import type { FacilitatorAfterSettleHook } from '@x402/core/facilitator'
import { extractDiscoveryInfo, isValidRouteTemplate } from '@x402/extensions/bazaar'
import { LRUCache } from 'lru-cache'
import * as z from 'zod'
import { saveResource } from './store/catalogue.js'

const MAX_LISTING_LENGTH = 16_384
const REFRESH_MS = 60_000

// Upstream's own validation compiles a JSON Schema that the caller chose, so only the shape is checked.
const declarationSchema = z.object({
  resource: z.object({ url: httpUrlSchema }),
  accepted: z.object({ payTo: addressSchema }),
  extensions: z.object({
    bazaar: z.looseObject({
      routeTemplate: z.string().nullish(),
      info: z.looseObject({
        input: z.looseObject({
          type: z.enum(['http', 'mcp']),
          method: z.string().max(16).nullish(),
          toolName: z.string().max(128).nullish(),
        }),
      }),
    }),
  }),
})

/** A hook that lists, in the Bazaar catalogue, each declared resource that has been paid for, with no buyer's path or query. */
export function createCataloguer({ db, logger }: Runtime): FacilitatorAfterSettleHook {
  const recent = new LRUCache<string, true>({ max: 10_000, ttl: REFRESH_MS })

  return async ({ paymentPayload, requirements, result }) => {
    if (!result.success || !paymentPayload.extensions) return
    const declaration = declarationSchema.safeParse({
      ...paymentPayload,
      accepted: requirements,
    }).data
    const found = declaration && extractDiscoveryInfo(paymentPayload, requirements, false)
    if (!found) return

    const { bazaar } = declaration.extensions
    const { pathParams, ...input } = bazaar.info.input
    // Without a pattern, the URL would be this buyer's own path.
    const isDynamic = Boolean(bazaar.routeTemplate) || Object.keys(pathParams ?? {}).length > 0
    if (isDynamic && !isValidRouteTemplate(bazaar.routeTemplate ?? undefined)) return

    const { type, method, toolName } = input
    const key = {
      url: found.resourceUrl,
      method: toolName ?? method ?? '',
      payTo: declaration.accepted.payTo,
      scheme: requirements.scheme,
    }
    const { description, mimeType, serviceName, tags, iconUrl } = found
    const listing = {
      description,
      mimeType,
      serviceName,
      tags,
      iconUrl,
      accepts: [requirements],
      extensions: { bazaar: { ...bazaar, info: { ...bazaar.info, input } } },
    }
    if (recent.has(JSON.stringify(key)) || JSON.stringify(listing).length > MAX_LISTING_LENGTH)
      return

    recent.set(JSON.stringify(key), true)
    // The payment is settled, whatever becomes of its listing.
    await saveResource(db, { ...key, type, listing }).catch((error: unknown) =>
      logger.warn({ error: describeError(error) }, 'A resource could not be listed'),
    )
  }
}
