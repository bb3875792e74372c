import { readFile, stat } from 'node:fs/promises'
import { InvalidInputError, RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { readFolder } from './folder.js'
import { type Job, jobFromFile, jobFromSpec, jobFromTree } from './job.js'
import { type JobSpec, MAX_SPEC_BYTES, parseSpec } from './spec.js'

/**
 * A job from a spec, or from the path of a Dockerfile, a JSON or YAML spec, or a folder. A file is
 * read alone: only naming a folder makes what is in it public.
 *
 * @example
 * const job = await loadJob({ image: 'alpine', command: 'echo hello > /output/greeting' })
 */
export async function loadJob(source: string | JobSpec): Promise<Job> {
  if (typeof source !== 'string') return jobFromSpec(parseSpec(source))
  try {
    const stats = await stat(source)
    if (stats.isDirectory()) return jobFromTree(await readFolder(source))
    if (!stats.isFile()) throw new Error('it is neither a file nor a folder')
    if (stats.size > MAX_SPEC_BYTES) throw new Error(`it is over ${MAX_SPEC_BYTES} bytes`)
    return jobFromFile(await readFile(source), source)
  } catch (cause) {
    if (cause instanceof RecourseError) throw cause
    throw new InvalidInputError(`Cannot read ${source}: ${describeError(cause)}.`, { cause })
  }
}
