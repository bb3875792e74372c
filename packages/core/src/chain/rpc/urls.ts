import * as z from 'zod'
import { httpUrlSchema } from '../../schema.js'

const MAX_URLS = 8

/** A comma parts two URLs only where another begins, since one URL may have commas in its query. */
export function splitRpcUrls(text: string): string[] {
  return text.trim().split(/\s*,\s*(?=[a-z]+:\/\/)/i)
}

export const rpcUrlListSchema = z
  .array(httpUrlSchema)
  .min(1, 'must list at least one URL')
  .max(MAX_URLS, `must list at most ${MAX_URLS} URLs`)

/** One URL, or several with commas between, as `RPC_URL` has them. */
export const rpcUrlsSchema = z.string().check((context) => {
  const [issue] = rpcUrlListSchema.safeParse(splitRpcUrls(context.value)).error?.issues ?? []
  if (issue) context.issues.push({ code: 'custom', message: issue.message, input: undefined })
})
