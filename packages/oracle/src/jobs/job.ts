import { InvalidInputError } from '@recourse/core'
import { quote } from '@recourse/core/internal/format'
import { checkDockerfile } from '../engine/dockerfile.js'
import { InconclusiveError } from '../errors.js'
import { isDockerfile, MAX_SPEC_BYTES, PARTS, parseSpecText, readText, type Spec } from './spec.js'
import { checkTree, plainFile, sorted, type Tree, type TreeFile } from './tree.js'

export type Job = {
  dockerfile: string
  /** The build's context. */
  files: Tree
  command: string[] | undefined
  env: Record<string, string>
  timeoutSeconds: number
  compare: (typeof PARTS)[number][]
}

const DEFAULT_SECONDS = 300
const DEFAULT_COMPARE = PARTS.filter((part) => part !== 'stderr')

const SPEC_NAMES = ['job.json', 'job.yaml', 'job.yml']
/** They describe the job, and are no part of its build's context. */
export const OWN_FILES = ['Dockerfile', ...SPEC_NAMES, '.dockerignore', '.containerignore']

const invalid = (fault: string, details?: string) =>
  new InvalidInputError(`Invalid job: ${fault}.`, { details })

export function jobFromTree(tree: Tree): Job {
  const textOf = (name: string) => {
    const file = tree.get(name)
    return file && readText(file.bytes, name)
  }
  const [specName, second] = SPEC_NAMES.filter((name) => tree.has(name))
  if (second) throw invalid(`it has both ${specName} and ${second}`)
  const spec = specName ? parseSpecText(textOf(specName) ?? '', specName) : {}

  const files = new Map([...tree].filter(([path]) => !OWN_FILES.includes(path)))
  return assemble(spec, files, textOf('Dockerfile'))
}

/** A Dockerfile or a spec that comes alone. */
export function jobFromFile(bytes: Uint8Array, name: string): Job {
  const text = readText(bytes, name)
  if (!isDockerfile(text)) return jobFromSpec(parseSpecText(text, name))
  if (checkBuild(text).readsContext)
    throw invalid(`${name} copies files, and comes with none`, 'Give the folder that holds them.')
  return assemble({}, new Map(), text)
}

export function jobFromSpec(spec: Spec): Job {
  return assemble(spec, new Map(), undefined)
}

function assemble(spec: Spec, files: Tree, dockerfileBeside: string | undefined): Job {
  for (const [path, file] of Object.entries(spec.files ?? {})) {
    if (files.has(path)) throw invalid(`${quote(path)} is both in the folder and in "files"`)
    files.set(path, fileOf(file))
  }
  checkTree(files, 'job')
  // An object cannot carry the last of these as a key.
  const reserved = [...files.keys()].find(
    (path) => OWN_FILES.includes(path.replace(/\/.*/s, '')) || path === '__proto__',
  )
  if (reserved) throw invalid(`the name ${quote(reserved)} is reserved`)

  const ofImage =
    spec.image && `FROM ${spec.image}\nWORKDIR /job\n${files.size ? 'COPY . .\n' : ''}`
  const [dockerfile, another] = [dockerfileBeside, spec.dockerfile, ofImage].filter(
    (text) => text !== undefined,
  )
  if (dockerfile === undefined || another !== undefined)
    throw invalid(
      'it needs exactly one of a file named Dockerfile, "dockerfile" and "image"',
      dockerfile ? undefined : 'If a Dockerfile lies beside the spec, give their folder.',
    )
  checkBuild(dockerfile)

  const job = {
    dockerfile: dockerfile.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n'),
    files: sorted(files),
    command: spec.command,
    env: spec.env ?? {},
    timeoutSeconds: spec.timeoutSeconds ?? DEFAULT_SECONDS,
    compare: PARTS.filter((part) => (spec.compare ?? DEFAULT_COMPARE).includes(part)),
  }
  if (Buffer.byteLength(JSON.stringify(settingsOf(job))) > MAX_SPEC_BYTES)
    throw invalid(`"command" and "env" are over ${MAX_SPEC_BYTES} bytes`)
  return job
}

function fileOf(file: NonNullable<Spec['files']>[string]): TreeFile {
  if (typeof file === 'string') return plainFile(file)
  const content = 'text' in file ? file.text : new Uint8Array(Buffer.from(file.base64, 'base64'))
  return { ...plainFile(content), executable: file.executable ?? false }
}

/** What no engine would build is refused before anyone pays for it. Registries are an operator's choice. */
function checkBuild(dockerfile: string) {
  try {
    return checkDockerfile(dockerfile, { network: false, registries: 'any', label: '', alias: '' })
  } catch (cause) {
    if (!(cause instanceof InconclusiveError)) throw cause
    throw new InvalidInputError(cause.shortMessage, { details: cause.details, cause })
  }
}

/** The spec's other fields, where they are not the defaults. */
export function settingsOf({ command, env, timeoutSeconds, compare }: Job): Spec {
  return {
    ...(command && { command }),
    ...(Object.keys(env).length > 0 && { env }),
    ...(timeoutSeconds !== DEFAULT_SECONDS && { timeoutSeconds }),
    ...(compare.join() !== DEFAULT_COMPARE.join() && { compare }),
  }
}
