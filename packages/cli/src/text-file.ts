import { readFileSync, statSync } from 'node:fs'
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal'

const MAX_BYTES = 1024 * 1024

/** Reads a file as editors and shells save it: UTF-8 or UTF-16, with or without a byte-order mark, and any line ending. */
export function readTextFile(path: string): string {
  let bytes: Buffer
  try {
    if (statSync(path).size > MAX_BYTES) throw new Error(`it is over ${MAX_BYTES} bytes`)
    bytes = readFileSync(path)
  } catch (cause) {
    throw new InvalidInputError(`Cannot read ${path}: ${describeError(cause)}.`, { cause })
  }
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replace(/\r\n?/g, '\n')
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

/** These files start with an ASCII character, so UTF-16 without a mark shows in a zero byte. */
function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || second === 0) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || first === 0) return 'utf-16be'
  return 'utf-8'
}
