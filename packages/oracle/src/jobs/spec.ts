import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { decodeText, parseInput } from '@recourse/core/internal/input'
import { LineCounter, parseDocument } from 'yaml'
import * as z from 'zod'
import { commandSchema, envSchema } from '../engine/run.js'

/** The YAML parser is slow on more. Larger files go in a folder. */
export const MAX_SPEC_BYTES = 128 * 1024
export const PARTS = ['exitCode', 'stdout', 'stderr', 'output'] as const

const executable = z.boolean().optional()
const fileSchema = z.union(
  [
    z.string(),
    z.strictObject({ text: z.string(), executable }),
    z.strictObject({ base64: z.base64(), executable }),
  ],
  'must be text, or an object with "text" or "base64", and optionally "executable"',
)

const specSchema = z.strictObject({
  /** The Dockerfile's text. */
  dockerfile: z.string().refine(isDockerfile, "must be a Dockerfile's text, not a path").optional(),
  /** In place of a Dockerfile: this image, with the job's files in the working folder, `/job`. */
  image: z.string().regex(/^\S+$/, 'must be an image name').optional(),
  files: z.record(z.string(), fileSchema).optional(),
  /** A program and its arguments, or a line for `sh -c`. It replaces the image's own. */
  command: z
    .preprocess((line) => (typeof line === 'string' ? ['sh', '-c', line] : line), commandSchema)
    .optional(),
  env: envSchema.optional(),
  /** For the build and for the run, each. */
  timeoutSeconds: z.int().min(1).max(3600).optional(),
  /** What a re-run must reproduce. */
  compare: z.array(z.enum(PARTS)).min(1).max(PARTS.length).optional(),
})

export type Spec = z.output<typeof specSchema>

/** What a `job.json` or a `job.yaml` holds. */
export type JobSpec = Omit<Spec, 'command'> & { command?: string | string[] | undefined }

export function parseSpec(input: unknown, what = 'job spec'): Spec {
  return parseInput(specSchema, input, what)
}

/** Tells a Dockerfile from a spec, where there is no file name to go by. */
export function isDockerfile(text: string): boolean {
  const first = text.split('\n').find((line) => !/^\s*(#|$)/.test(line))
  return /^\s*(FROM|ARG)[\s\\]/i.test(first ?? '')
}

export function readText(bytes: Uint8Array, name: string): string {
  if (bytes.length > MAX_SPEC_BYTES)
    throw new InvalidInputError(`${name} is over ${MAX_SPEC_BYTES} bytes.`)
  try {
    return decodeText(bytes, { fatal: true })
  } catch (cause) {
    throw new InvalidInputError(`${name} is neither UTF-8 nor UTF-16.`, {
      details: 'Save it as UTF-8.',
      cause,
    })
  }
}

/** What comes along when a spec is pasted, and which the parser's own message does not name. */
const PASTED = [
  [/^```/m, 'Remove the ``` lines around it.'],
  [/^[ \t]*\/\//m, 'A comment starts with #, and not with //.'],
  [/\u00a0/, 'It holds a no-break space, which does not count as a space.'],
] as const

/** JSON is YAML, and this parser also refuses a key that is given twice. */
export function parseSpecText(text: string, name: string): Spec {
  const lineCounter = new LineCounter()
  let input: unknown
  try {
    // The parser's pretty errors quote the file, which may be a key file given by mistake.
    const document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' })
    const [fault] = [...document.errors, ...document.warnings]
    if (fault)
      throw new Error(`${fault.message}, at line ${lineCounter.linePos(fault.pos[0]).line}`)
    input = document.toJS({ maxAliasCount: 100 })
  } catch (error) {
    const reason = describeError(error).slice(0, 200)
    throw new InvalidInputError(`${name} is not valid JSON or YAML: ${reason}.`, {
      details: PASTED.find(([pattern]) => pattern.test(text))?.[1],
    })
  }
  if (input === null) throw new InvalidInputError(`${name} is empty.`)
  return parseSpec(input, `job spec in ${name}`)
}
