import type { RunParameters, RunResult, Sandbox } from '../engine/types.js'

/** The exit codes of SIGKILL and SIGTERM. */
const KILLED = [128 + 9, 128 + 15]

/** A kill may be the operator's or the host's, so it counts only if it happens again. */
export async function runTwiceIfKilled(
  sandbox: Sandbox,
  parameters: RunParameters,
): Promise<RunResult> {
  const ran = await sandbox.run(parameters)
  return KILLED.includes(ran.exitCode ?? 0) ? sandbox.run(parameters) : ran
}
