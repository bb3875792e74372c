import { stripVTControlCharacters } from 'node:util'
import { quote } from '@recourse/core/internal/format'
import type { ExitResult } from '../engine/types.js'

/** From each end of each stream. A judgement has at most two builds or runs in its log. */
const KEPT_BYTES = 8 * 1024

export type JudgeLog = {
  note(text: string): void
  add(title: string, exit: ExitResult): void
  text(): string
}

/** The start has the first error and the end has the summary. Neither may steer a terminal. */
function excerpt(bytes: Uint8Array) {
  const decode = (start: number, end?: number) =>
    stripVTControlCharacters(new TextDecoder().decode(bytes.subarray(start, end)))
  const omitted = bytes.length - 2 * KEPT_BYTES
  const text =
    omitted > 0
      ? `${decode(0, KEPT_BYTES)}\n[${omitted} bytes left out]\n${decode(-KEPT_BYTES)}`
      : decode(0)
  return text.replace(/[^\P{Cc}\n\t]/gu, '').trimEnd()
}

export function createLog(): JudgeLog {
  const parts: string[] = []
  return {
    note: (text) => parts.push(text),
    add(title, exit) {
      parts.push(`== ${title} ${describeExit(exit)}`)
      parts.push(excerpt(exit.stdout), excerpt(exit.stderr))
    },
    text: () => parts.filter(Boolean).join('\n'),
  }
}

/** `exited with 1`, or `exceeded the limit on time`. */
export function describeExit({ exitCode, exceeded }: ExitResult): string {
  return exceeded ? `exceeded the limit on ${exceeded}` : `exited with ${exitCode}`
}

/** `"a", "b", "c" and 2 more` */
export function listNames(names: string[], shown = 3): string {
  const list = names.slice(0, shown).map((name) => quote(name, 120))
  return list.join(', ') + (names.length > shown ? ` and ${names.length - shown} more` : '')
}
