import { isUtf8 } from 'node:buffer'
import { InvalidInputError } from '@recourse/core'
import * as z from 'zod'
import { parseCid } from './cid.js'
import { type Job, jobFromFile, jobFromTree, settingsOf } from './job.js'
import { packTree } from './pack.js'
import { plainFile, type TreeFile } from './tree.js'
import { unpackCar } from './unpack.js'

export const MAX_INLINE_BYTES = 8 * 1024

export type EncodeQueryOptions = {
  /** Whether the job itself goes on chain. Default: if it fits. */
  inline?: boolean | undefined
}

/** `query` goes on chain. When it is a content id, `car` has the content. */
export type EncodedQuery = { query: string; car?: Uint8Array }

export async function encodeQuery(
  job: Job,
  options: EncodeQueryOptions = {},
): Promise<EncodedQuery> {
  const query = options.inline === false ? undefined : dataUriOf(job)
  if (query) return { query }
  if (options.inline)
    throw new InvalidInputError(
      `The job is over ${MAX_INLINE_BYTES} bytes, so it cannot be inline.`,
      {
        details: 'Send it by its content id.',
      },
    )

  const tree = new Map(job.files).set('Dockerfile', plainFile(job.dockerfile))
  const settings = JSON.stringify(settingsOf(job))
  if (settings !== '{}') tree.set('job.json', plainFile(settings))
  const { cid, car } = await packTree(tree)
  return { query: cid, car }
}

/** Reads what `encodeQuery` wrote, or any `data:` URI of a Dockerfile or a spec. */
export function parseQuery(query: string): { job: Job } | { cid: string } {
  if (!/^data:/i.test(query)) return { cid: parseCid(query) }
  if (Buffer.byteLength(query) > MAX_INLINE_BYTES)
    throw new InvalidInputError(`The inline job is over ${MAX_INLINE_BYTES} bytes.`)
  return { job: jobFromFile(contentOf(query), 'The inline job') }
}

/** `cid` is a job's folder, or a single Dockerfile or spec. */
export async function jobFromCar(cid: string, car: Uint8Array): Promise<Job> {
  const content = await unpackCar(cid, car)
  return content instanceof Map ? jobFromTree(content) : jobFromFile(content, parseCid(cid))
}

/** Absent when it does not fit. Each byte costs gas, so it escapes only what a URL parser would change. */
function dataUriOf(job: Job): string | undefined {
  const files = [...job.files]
  if (files.reduce((sum, [, { bytes }]) => sum + bytes.length, 0) > MAX_INLINE_BYTES)
    return undefined

  const json = JSON.stringify({
    dockerfile: job.dockerfile,
    ...(files.length > 0 && {
      files: Object.fromEntries(files.map(([path, file]) => [path, inlineFile(file)])),
    }),
    ...settingsOf(job),
  })
  const uri = `data:application/json,${json.replace(/[%#]|[^ -~]/gu, encodeURIComponent)}`
  return uri.length <= MAX_INLINE_BYTES ? uri : undefined
}

function inlineFile({ bytes, executable }: TreeFile) {
  const content = Buffer.from(bytes)
  const mode = executable && { executable }
  if (!isUtf8(content)) return { base64: content.toString('base64'), ...mode }
  return mode ? { text: content.toString(), ...mode } : content.toString()
}

function contentOf(uri: string): Uint8Array {
  try {
    const comma = uri.indexOf(',')
    if (comma < 0) throw new Error('It has no comma.')
    const data = decodeURIComponent(uri.slice(comma + 1))
    const isBase64 = /;base64$/i.test(uri.slice(0, comma))
    return isBase64 ? Buffer.from(z.base64().parse(data), 'base64') : Buffer.from(data)
  } catch (cause) {
    throw new InvalidInputError('The inline job is not a valid data: URI.', { cause })
  }
}
