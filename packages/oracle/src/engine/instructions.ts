import { DockerfileParser } from 'dockerfile-ast'
import { InconclusiveError } from '../errors.js'

/** Builders read no longer line than 64 KiB. */
const MAX_DOCKERFILE_BYTES = 60 * 1024

export type Instruction = {
  line: number
  keyword: string
  /** Each word before the arguments that starts with `--`, as written. */
  flags: string[]
  /** The arguments, on one line. */
  rest: string
}

export function dockerfileError(
  reason: string,
  line?: number,
  details?: string,
): InconclusiveError {
  const where = line === undefined ? '' : ` at line ${line}`
  return new InconclusiveError(`The Dockerfile is refused${where}: ${reason}.`, { details })
}

/** Splits a Dockerfile into instructions that each fit on a line, which no builder can read as two. */
export function readInstructions(source: string): { escapeWith: string; all: Instruction[] } {
  if (Buffer.byteLength(source) > MAX_DOCKERFILE_BYTES)
    throw dockerfileError(`it is over ${MAX_DOCKERFILE_BYTES} bytes`)
  const text = source.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
  if (/[^\P{Cc}\t\n]/u.test(text)) throw dockerfileError('it holds a control character')

  const parsed = DockerfileParser.parse(text)
  if (parsed.getDirectives().some((directive) => directive.getName().toLowerCase() === 'syntax'))
    throw dockerfileError(
      '"# syntax=" has the builder fetch and run a program',
      1,
      'Remove that line.',
    )

  const escapeWith = parsed.getEscapeCharacter()
  const continuation = new RegExp(`${escapeWith === '`' ? '`' : '\\\\'}[ \t]*$`)

  const all = parsed.getInstructions().map((instruction) => {
    const line = instruction.getRange().start.line + 1
    const parts = instruction
      .getTextContent()
      .split('\n')
      .filter((part) => !/^[ \t]*(#|$)/.test(part))
    if (parts.slice(0, -1).some((part) => !continuation.test(part)))
      throw dockerfileError(
        'not every builder reads a here-document',
        line,
        'Put the text in a file.',
      )

    const joined = parts.map((part) => part.replace(continuation, '')).join('')
    if (joined.trimEnd().endsWith(escapeWith))
      throw dockerfileError(`it ends in ${escapeWith}`, line)

    const [, keyword = '', flags = '', rest = ''] =
      /^(\S*)\s*((?:--\S*\s*)*)(.*)$/s.exec(joined.trim()) ?? []
    return { line, keyword: keyword.toUpperCase(), flags: flags.match(/\S+/g) ?? [], rest }
  })
  return { escapeWith, all }
}
