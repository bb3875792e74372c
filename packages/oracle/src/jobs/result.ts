import { lstat, mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { describeError, quote } from '@recourse/core/internal/format'
import { MiB } from '../engine/limits.js'
import type { Files } from '../engine/types.js'
import type { Job } from './job.js'
import { type PackedCar, packTree } from './pack.js'
import { checkTree, plainFile, sorted, type Tree } from './tree.js'
import { unpackCar } from './unpack.js'

export type JobResult = { exitCode: number; stdout: Uint8Array; stderr: Uint8Array; output: Files }

/** For each of the two. With a full output folder, a result still fits in a CAR. */
export const MAX_STREAM_BYTES = MiB

const OUTPUT = 'output/'
const STREAMS = ['stdout', 'stderr'] as const
const TOP_FILES = ['exit-code', ...STREAMS]
const MAX_NAMED = 10

const invalid = (fault: string) => new InvalidInputError(`Invalid result: ${fault}.`)

export function checkResult(result: JobResult): void {
  const { exitCode, output } = result
  if (!Number.isInteger(exitCode) || exitCode < 0 || exitCode > 255)
    throw invalid('its exit code is not from 0 to 255')
  for (const stream of STREAMS)
    if (result[stream].length > MAX_STREAM_BYTES)
      throw invalid(`its ${stream} is over ${MAX_STREAM_BYTES} bytes`)
  checkTree(new Map([...output].map(([path, bytes]) => [path, plainFile(bytes)])), 'output folder')
}

function treeOf(result: JobResult): Tree {
  checkResult(result)
  const tree: Tree = new Map([['exit-code', plainFile(`${result.exitCode}\n`)]])
  for (const stream of STREAMS) tree.set(stream, plainFile(result[stream]))
  for (const [path, bytes] of result.output) tree.set(OUTPUT + path, plainFile(bytes))
  return sorted(tree)
}

/** A UnixFS folder of `exit-code`, `stdout`, `stderr` and, if there are any files, `output/`. */
export async function packResult(result: JobResult): Promise<PackedCar> {
  return packTree(treeOf(result))
}

export async function resultFromCar(cid: string, car: Uint8Array): Promise<JobResult> {
  const tree = await unpackCar(cid, car)
  if (!(tree instanceof Map)) throw invalid('it is not a folder')
  const contentOf = (name: string) => {
    const file = tree.get(name)
    if (!file) throw invalid(`it has no ${name}`)
    return file.bytes
  }

  const output: Files = new Map()
  for (const [path, { bytes }] of tree) {
    if (path.startsWith(OUTPUT)) output.set(path.slice(OUTPUT.length), bytes)
    else if (!TOP_FILES.includes(path)) throw invalid(`${quote(path)} is outside ${OUTPUT}`)
  }
  const digits = /^(\d{1,3})\n?$/.exec(new TextDecoder().decode(contentOf('exit-code')))?.[1]
  const exitCode = Number(digits)
  const result = { exitCode, stdout: contentOf('stdout'), stderr: contentOf('stderr'), output }
  checkResult(result)
  return result
}

/** Writes the files of `packResult` into `folder`, which is made if need be. Nothing is replaced. */
export async function writeResult(result: JobResult, folder: string): Promise<void> {
  const tree = treeOf(result)
  for (const name of [...TOP_FILES, 'output'])
    if (await lstat(join(folder, name)).catch(() => undefined))
      throw new InvalidInputError(`${join(folder, name)} already exists.`, {
        details: 'Choose another folder.',
      })

  try {
    await mkdir(join(folder, OUTPUT), { recursive: true })
    for (const [path, { bytes }] of tree) {
      await mkdir(dirname(join(folder, path)), { recursive: true })
      await writeFile(join(folder, path), bytes, { flag: 'wx' })
    }
  } catch (cause) {
    throw new InvalidInputError(`Cannot write to ${folder}: ${describeError(cause)}.`, { cause })
  }
}

/** How two results differ in what the job says must be reproduced. Empty when they agree. */
export function differences({ compare }: Job, a: JobResult, b: JobResult): string[] {
  return compare.flatMap((part) => {
    if (part === 'output') return outputDifferences(a.output, b.output)
    if (part !== 'exitCode') return difference(part, a[part], b[part])
    return a.exitCode === b.exitCode
      ? []
      : [`The exit code is ${a.exitCode} in the first and ${b.exitCode} in the second.`]
  })
}

function outputDifferences(a: Files, b: Files): string[] {
  const paths = [...new Set([...a.keys(), ...b.keys()])].sort()
  const all = paths.flatMap((path) => difference(quote(OUTPUT + path), a.get(path), b.get(path)))
  if (all.length <= MAX_NAMED + 1) return all
  return [...all.slice(0, MAX_NAMED), `${all.length - MAX_NAMED} more files differ.`]
}

function difference(name: string, a: Uint8Array | undefined, b: Uint8Array | undefined): string[] {
  if (!a || !b) return [`${name} is only in the ${a ? 'first' : 'second'}.`]
  if (Buffer.compare(a, b) === 0) return []
  const index = a.findIndex((byte, at) => byte !== b[at])
  return [`${name} differs from byte ${index < 0 ? a.length : index}.`]
}
