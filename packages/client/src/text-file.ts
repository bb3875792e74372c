import { readFileSync, statSync } from 'node:fs'
import { InvalidInputError } from '@recourse/core'
import { decodeText, describeError } from '@recourse/core/internal'

const MAX_BYTES = 1024 * 1024

export function readTextFile(path: string): string {
  let bytes: Buffer
  try {
    if (statSync(path).size > MAX_BYTES) throw new Error(`it is over ${MAX_BYTES} bytes`)
    bytes = readFileSync(path)
  } catch (cause) {
    throw new InvalidInputError(`Cannot read ${path}: ${describeError(cause)}.`, { cause })
  }
  return decodeText(bytes)
}

export function readJsonFile(path: string): unknown {
  const text = readTextFile(path)
  try {
    return JSON.parse(text)
  } catch (cause) {
    // The parser's own message quotes the file, which may be a key file given by mistake.
    const position = /at position \d+/.exec(describeError(cause))?.[0]
    throw new InvalidInputError(`${path} is not valid JSON${position ? ` ${position}` : ''}.`)
  }
}
