import { readFileSync, statSync } from 'node:fs'
import { InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { decodeText } from '@recourse/core/internal/input'

const MAX_BYTES = 1024 * 1024
const STRING_OR_BRACE = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g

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
  const value = parseJson(text, path)
  const repeat = findRepeatedKey(text)
  if (!repeat) return value
  throw new InvalidInputError(
    `${path} gives ${quote(repeat.key, 40)} twice, the second time${placeOf(text, repeat.index)}.`,
  )
}

function parseJson(text: string, path: string): unknown {
  if (text.trim() === '') throw new InvalidInputError(`${path} is empty.`)
  try {
    return JSON.parse(text)
  } catch (cause) {
    // The parser's own message quotes the file, which may be a key file given by mistake.
    const position = /at position (\d+)/.exec(describeError(cause))?.[1]
    const place = position ? placeOf(text, Number(position)) : ''
    throw new InvalidInputError(`${path} is not valid JSON${place}.`, {
      details: 'JSON has straight double quotes, no comments, and no comma after a last item.',
    })
  }
}

/** `JSON.parse` keeps the last of two, so a limit that a reader sees might not be the one that holds. */
function findRepeatedKey(json: string): { key: string; index: number } | undefined {
  const objects: Set<string>[] = []
  for (const { 0: token, 1: name, 2: colon, index } of json.matchAll(STRING_OR_BRACE)) {
    if (token === '{') objects.push(new Set())
    if (token === '}') objects.pop()
    if (!name || !colon) continue

    const key = String(JSON.parse(name))
    if (objects.at(-1)?.has(key)) return { key, index }
    objects.at(-1)?.add(key)
  }
  return undefined
}

function placeOf(text: string, index: number): string {
  return ` on line ${text.slice(0, index).split('\n').length}`
}
