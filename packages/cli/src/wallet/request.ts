// Turns curl's flags into a request.
import { createReadStream } from 'node:fs'
import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput } from '@recourse/core/internal/input'
import { MAX_BODY_BYTES } from './body.js'

export type RequestOptions = { request?: string; header?: string[]; data?: string[] }

export async function buildRequest(text: string, options: RequestOptions): Promise<Request> {
  const { header = [], data = [] } = options
  const url = parseInput(fetchUrlSchema, text, 'URL')
  const body = data.length > 0 ? await readData(data) : undefined
  const method = options.request?.toUpperCase() ?? (body ? 'POST' : 'GET')
  const headers = parseHeaders(header)
  if (body && !header.some((line) => /^\s*content-type\s*[:;]/i.test(line)))
    headers.set('Content-Type', 'application/x-www-form-urlencoded')

  try {
    return new Request(url, { method, headers, body, redirect: 'manual' })
  } catch (cause) {
    throw new InvalidInputError(`The request cannot be made: ${describeError(cause)}`)
  }
}

/** As in curl, `Name:` sends no such header and `Name;` an empty one. */
function parseHeaders(lines: string[]): Headers {
  const headers = new Headers()
  for (const [index, line] of lines.entries()) {
    const { name = '', value } = /^(?<name>[^:;]+)(?::(?<value>.*)|;)$/s.exec(line)?.groups ?? {}
    try {
      if (value?.trim() !== '') headers.append(name.trim(), value ?? '')
    } catch {
      // The line may hold a token.
      throw new InvalidInputError(`Header ${index + 1} is not of the form "Name: value".`)
    }
  }
  return headers
}

async function readData(parts: string[]): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = []
  let size = 0
  for (const [index, part] of parts.entries()) {
    if (index > 0) chunks.push(Buffer.from('&'))
    for await (const chunk of bytesOf(part)) {
      size += chunk.length
      if (size > MAX_BODY_BYTES)
        throw new InvalidInputError(`The data is over ${MAX_BODY_BYTES} bytes.`)
      chunks.push(chunk)
    }
  }
  return new Uint8Array(Buffer.concat(chunks))
}

async function* bytesOf(part: string): AsyncIterable<Buffer> {
  if (!part.startsWith('@')) return yield Buffer.from(part)
  const path = part.slice(1)
  try {
    yield* path === '-' ? process.stdin : createReadStream(path)
  } catch (cause) {
    throw new InvalidInputError(`Cannot read ${path}: ${describeError(cause)}.`, { cause })
  }
}
