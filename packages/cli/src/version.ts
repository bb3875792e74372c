import { readFileSync } from 'node:fs'
import * as z from 'zod'

/** Read when it is run, since a release may set it after the build. Every file of the bundle is directly in `dist`. */
export const { version } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(new URL('../package.json', import.meta.url), 'utf8')))
