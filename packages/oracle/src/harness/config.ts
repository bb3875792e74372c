import * as z from 'zod'
import { readDocument } from './documents.js'
import type { Tree } from './tree.js'

export const CONFIG_FILE = 'recourse.json'

const frameworkSchema = z.enum(['cargo', 'pytest', 'bun-test', 'jest', 'vitest', 'node-test'])

// Few wildcards and no groups, since a pattern becomes a regular expression that runs on the host.
const patternSchema = z
  .string()
  .max(200)
  .regex(/^[^/!\\{}()[\]|][^\\{}()[\]|]*$/, 'must be a relative path, in which * and ** may stand')
  .refine((text) => text.split(/\*+/).length <= 4, 'must have at most 3 wildcards')
  .refine((text) => !text.split('/').includes('..'), 'must stay inside the repository')
  .transform((text) => text.replace(/^\.\//, '').replace(/\/$/, ''))
  .refine((text) => text !== '' && text !== '.', 'must name a path: ** is every path')

const configSchema = z.strictObject({
  framework: frameworkSchema.optional(),
  solutionPaths: z.array(patternSchema).min(1).max(100).optional(),
  requiredTests: z.array(z.string().min(1).max(1000)).min(1).max(10_000).optional(),
  image: z
    .string()
    .max(300)
    .regex(/^[a-z0-9][\w./:@-]*$/, 'must name an image, as in docker.io/library/node:22')
    .optional(),
})

export type Framework = z.infer<typeof frameworkSchema>
export type TestConfig = z.infer<typeof configSchema>

export async function readConfig(tests: Tree): Promise<TestConfig> {
  return (await readDocument(tests, CONFIG_FILE, configSchema)) ?? {}
}
