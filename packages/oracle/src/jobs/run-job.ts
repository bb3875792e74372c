import { chmod, mkdir, readdir, utimes, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { describeError, formatDuration } from '@recourse/core/internal/format'
import type { Engine, ExitResult, SandboxOptions } from '../engine/types.js'
import { InconclusiveError } from '../errors.js'
import type { Job } from './job.js'
import { checkResult, type JobResult, MAX_STREAM_BYTES } from './result.js'
import { checkTree, TREE_LIMITS, type Tree } from './tree.js'

export type RunJobOptions = Pick<SandboxOptions, 'signal' | 'cleanup'>

/** 2000-01-01. Zip files cannot hold a time before 1980. */
const FILE_TIME = 946_684_800
const KILLED = 128 + 9

/** Builds and runs a job with no network. Any exit code of the job's own is a result. */
export function runJob(engine: Engine, job: Job, options: RunJobOptions = {}): Promise<JobResult> {
  // These are the job format's, not the operator's, so that a seller and an oracle agree on them.
  const limits = {
    seconds: job.timeoutSeconds,
    outputBytes: MAX_STREAM_BYTES,
    fileBytes: TREE_LIMITS.bytes,
    files: TREE_LIMITS.entries,
  }

  return engine.withSandbox({ ...options, limits }, async (sandbox) => {
    const context = await sandbox.temporaryFolder()
    await writeContext(job.files, context)
    const built = await sandbox.build({ context, dockerfile: job.dockerfile, network: false })
    if (!built.image) throw new InconclusiveError(`The job's build ${faultOf(job, built)}`)

    const { command, env } = job
    const ran = await sandbox.run({ image: built.image, command, env, collect: '/output' })
    if (ran.exitCode === undefined) throw new InconclusiveError(`The job ${faultOf(job, ran)}`)
    // Engines do not reliably say when the limit on memory was the cause.
    if (ran.exitCode === KILLED)
      throw new InconclusiveError('The job was killed, most likely for using too much memory.')

    const { exitCode, stdout, stderr, files: output } = ran
    const result = { exitCode, stdout, stderr, output }
    try {
      checkResult(result)
    } catch (cause) {
      throw new InconclusiveError(describeError(cause), { cause })
    }
    return result
  })
}

/** With the same modes and times on every machine, since a job can print them. */
async function writeContext(files: Tree, folder: string) {
  checkTree(files, 'job')
  for (const [path, { bytes }] of files) {
    await mkdir(dirname(join(folder, path)), { recursive: true })
    await writeFile(join(folder, path), bytes)
  }
  for (const path of ['', ...(await readdir(folder, { recursive: true }))]) {
    await chmod(join(folder, path), files.get(path)?.executable === false ? 0o644 : 0o755)
    await utimes(join(folder, path), FILE_TIME, FILE_TIME)
  }
}

function faultOf({ timeoutSeconds }: Job, { exceeded, stderr }: ExitResult): string {
  switch (exceeded) {
    case 'time':
      return `took over ${formatDuration(timeoutSeconds)}.`
    case 'output':
      return `printed over ${MAX_STREAM_BYTES} bytes.`
    case 'files':
      return `left over ${TREE_LIMITS.entries} files or ${TREE_LIMITS.bytes} bytes in /output.`
    default:
      return `failed: ${describeError(new TextDecoder().decode(stderr.subarray(-500)))}`
  }
}
