import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { parse as parseToml } from 'smol-toml'
import type { z } from 'zod'
import type { Tree } from './tree.js'

const MAX_BYTES = 4 * 2 ** 20

/** Windows tools write UTF-16, not always with a mark. These files all begin with ASCII. */
function encodingOf([first, second]: Uint8Array) {
  if (first === 0xfe || first === 0) return 'utf-16be'
  return first === 0xff || second === 0 ? 'utf-16le' : 'utf-8'
}

/** A file's text, with `\n` between its lines. Nothing if there is no such file. */
export async function readText(tree: Tree, path: string): Promise<string | undefined> {
  const entry = tree.entries.get(path)
  if (!entry) return undefined
  if (entry.kind !== 'file') {
    throw new InvalidInputError(`${quote(path)} is a ${entry.kind}, and must be a regular file.`)
  }
  if (entry.size > MAX_BYTES) {
    throw new InvalidInputError(`${quote(path)} is larger than ${MAX_BYTES / 2 ** 20} MiB.`)
  }

  const bytes = await readFile(join(tree.root, path))
  return new TextDecoder(encodingOf(bytes)).decode(bytes).replaceAll('\r\n', '\n')
}

/** A JSON or TOML file. Nothing if there is no such file. */
export async function readDocument<T>(
  tree: Tree,
  path: string,
  schema: z.ZodType<T>,
): Promise<T | undefined> {
  const text = await readText(tree, path)
  if (text === undefined) return undefined

  const [format, parse] = path.endsWith('.json') ? ['JSON', JSON.parse] : ['TOML', parseToml]
  let document: unknown
  try {
    document = parse(text)
  } catch (cause) {
    const details = describeError(cause).slice(0, 200)
    throw new InvalidInputError(`${quote(path)} is not ${format}.`, { details, cause })
  }
  return parseInput(schema, document, path)
}
