import { quote } from '@recourse/core/internal/format'
import * as z from 'zod'
import { fullImageName } from './image-name.js'
import { dockerfileError, type Instruction, readInstructions } from './instructions.js'

export type DockerfilePolicy = {
  network: boolean
  registries: readonly string[] | 'any'
  /** `key=value`, for every image that the build makes. */
  label: string
  /** The start of the local names that the base images will be given. */
  alias: string
}

export type CheckedDockerfile = {
  text: string
  /** Each base image's full name, and the local name that `text` knows it by. */
  bases: Map<string, string>
  runsCommands: boolean
  readsContext: boolean
}

/** Each keyword that is allowed, with the flags that it may have. */
const FLAGS = new Map<string, string[]>([
  ['ADD', ['chown', 'chmod']],
  ['COPY', ['chown', 'chmod', 'from']],
  ['HEALTHCHECK', ['interval', 'timeout', 'start-period', 'retries']],
  ...'ARG CMD ENTRYPOINT ENV EXPOSE FROM LABEL MAINTAINER RUN SHELL STOPSIGNAL USER VOLUME WORKDIR'
    .split(' ')
    .map((keyword): [string, string[]] => [keyword, []]),
])

/**
 * Checks a stranger's Dockerfile and writes it anew, so that the builder sees only what was checked,
 * however its parser differs from ours.
 */
export function checkDockerfile(source: string, policy: DockerfilePolicy): CheckedDockerfile {
  const { escapeWith, all } = readInstructions(source)
  const stages: (string | undefined)[] = []
  const bases = new Map<string, string>()

  // A builder takes a stage that it does not find for an image, so each gets a name that it will find.
  function resolve(name: string, earlier: typeof stages): string {
    const stage = earlier.lastIndexOf(name.toLowerCase())
    if (stage >= 0) return `stage-${stage}`
    const full = fullImageName(name, policy.registries)
    const alias = bases.get(full) ?? `${policy.alias}-${bases.size}`
    bases.set(full, alias)
    return alias
  }

  function rewriteFrom({ rest, line }: Instruction): string {
    const [, image, name] = /^(\S+)(?:\s+as\s+(\S+))?$/i.exec(rest) ?? []
    if (!image) throw dockerfileError('FROM takes an image, and then AS and a name at most', line)
    const base = image === 'scratch' ? image : resolve(image, stages)
    return `FROM ${base} AS stage-${stages.push(name?.toLowerCase()) - 1}`
  }

  function rewriteFlag(flag: string, line: number): string {
    if (!flag.startsWith('--from=')) return flag
    const name = flag.slice('--from='.length)
    const earlier = stages.slice(0, -1)
    if (!/^\d+$/.test(name)) return `--from=${resolve(name, earlier)}`
    if (Number(name) >= earlier.length)
      throw dockerfileError(`there is no earlier stage ${name}`, line)
    return `--from=stage-${Number(name)}`
  }

  const lines = all.flatMap((instruction) => {
    const { keyword, flags, rest, line } = instruction
    checkWords(instruction)
    if (keyword === 'FROM') return [rewriteFrom(instruction), `LABEL ${policy.label}`]
    if (stages.length === 0 && keyword !== 'ARG')
      throw dockerfileError('FROM must come first', line)
    if (keyword === 'ADD' && !policy.network) checkLocalSources(instruction)

    const text = [keyword, ...flags.map((flag) => rewriteFlag(flag, line)), rest].join(' ')
    return keyword === 'LABEL' ? [text, `LABEL ${policy.label}`] : [text]
  })
  if (stages.length === 0) throw dockerfileError('it has no FROM')

  return {
    text: [`# escape=${escapeWith}`, ...lines, ''].join('\n'),
    bases,
    runsCommands: all.some(({ keyword }) => keyword === 'RUN'),
    readsContext: all.some(
      ({ keyword, flags }) =>
        ['ADD', 'COPY'].includes(keyword) && !flags.some((flag) => flag.startsWith('--from=')),
    ),
  }
}

function checkWords({ keyword, flags, line }: Instruction) {
  const allowed = FLAGS.get(keyword)
  if (!allowed) throw dockerfileError(`the instruction ${quote(keyword)} is not allowed`, line)
  for (const flag of flags) {
    // Builders unquote flags, and split them at some bytes outside ASCII.
    const name = /^--([a-z-]+)=[\w.:/@${}+=,-]+$/.exec(flag)?.[1]
    if (!name || !allowed.includes(name))
      throw dockerfileError(`${keyword} ${quote(flag)} is not allowed`, line)
  }
}

/** The builder itself fetches a URL, outside any step's network. A variable or a quote can spell one. */
function checkLocalSources({ rest, line }: Instruction) {
  const source = wordsOf(rest)
    .slice(0, -1)
    .find((word) => /[:$"'`\\]|\.git(#|$)/.test(word))
  if (source !== undefined)
    throw dockerfileError(
      `ADD of ${quote(source)} may need the network, which this build does not get`,
      line,
      'Use COPY for files of the build context.',
    )
}

function wordsOf(text: string): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(text))
  } catch {
    return text.split(/\s+/)
  }
}
