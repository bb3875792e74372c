import { RecourseError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { unlessAborted } from '@recourse/runtime/internal/service'

export type Status = 'ok' | 'warn' | 'fail' | 'skip'

/** `mend` says what to do about a failure or a warning. */
export type Finding = { name: string; status: Status; message: string; mend?: string | undefined }

/** How a check went, and what it learnt that later checks need. */
export type Verdict<Value = never> = Omit<Finding, 'name'> & { value?: Value | undefined }

export const ok = (message: string): Verdict => ({ status: 'ok', message })
export const warn = (message: string, mend: string): Verdict => ({ status: 'warn', message, mend })
export const fail = (message: string, mend: string): Verdict => ({ status: 'fail', message, mend })
export const needs = (what: string): Verdict => ({ status: 'skip', message: `It needs ${what}.` })

/** Runs one check, and never rejects. `mend` is for an error that does not bring its own, and for no answer in time. */
export type RunCheck = <Value>(
  name: string,
  mend: string,
  check: (signal: AbortSignal) => Verdict<Value> | Promise<Verdict<Value>>,
) => Promise<Value | undefined>

export function createCheckRunner(
  timeoutSeconds: number,
  report: (finding: Finding) => void,
): RunCheck {
  return async (name, mend, check) => {
    const signal = AbortSignal.timeout(timeoutSeconds * 1000)
    try {
      const { value, ...verdict } = await unlessAborted(signal, async () => check(signal))
      report({ name, ...verdict })
      return value
    } catch (error) {
      const late = fail(`No answer came in ${timeoutSeconds} s.`, mend)
      const { value, ...verdict } = signal.aborted ? late : verdictOf(error, mend)
      report({ name, ...verdict })
      return value
    }
  }
}

function verdictOf(error: unknown, mend: string): Verdict {
  if (error instanceof RecourseError) return fail(error.shortMessage, error.details ?? mend)
  return fail(`${describeFault(error)}.`, mend)
}

/** `fetch` keeps the reason in a cause, and Node's error for a name with several addresses has only a code. */
export function describeFault(error: unknown): string {
  const root = error instanceof TypeError && error.cause ? error.cause : error
  const code = root instanceof Error && 'code' in root ? root.code : undefined
  if (code === 'ECONNREFUSED') return 'The connection was refused'
  return (describeError(root) || String(code)).replace(/\.$/, '')
}
