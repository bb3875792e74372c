import { posix } from 'node:path'
import { type Instruction, readInstructions } from '../../engine/instructions.js'

export const CUSTOM_DOCKERFILE = 'arkhai_tests.dockerfile'

/** One instruction of a Dockerfile. */
export type Step = {
  keyword: string
  /** Its first line, from 1. */
  line: number
  /** Whether it may bring some of the solution into the build. */
  seesSolution: boolean
  /** `maybe` is a tool that downloads only what it lacks. */
  downloads: 'always' | 'maybe' | 'never'
}

const REMOTE = /^(https?:\/\/|git@)/
const DOWNLOADS =
  /\b(apt(-get)? (-\S+ )*update|apk (-\S+ )*(add|update)|(dnf|yum) (-\S+ )*install)\b/
const FETCHES_URL = /\b(curl|wget|git clone)\b/
const OUTSIDE_URL = /\bhttps?:\/\/(?!localhost\b|127\.|\[::1\])/
const PACKAGE_TOOL =
  /\b(npm (ci|i|install)|npx|pnpm|yarn|bun (i|install|add)|bunx|pip3? install|uv|poetry|cargo|rustup|go|mvnw?|gradlew?|gem|bundle|composer|dotnet|apt(-get)?|curl|wget)\b/

function sourcesOf({ keyword, rest }: Instruction): string[] {
  if (keyword !== 'COPY' && keyword !== 'ADD') return []
  const words = rest.split(/[\s",[\]]+/).filter(Boolean)
  return words.slice(0, -1)
}

/** Errs towards yes, which at worst takes a fault of the sponsor's for the solver's. */
function seesSolution(instruction: Instruction): boolean {
  // If an earlier stage saw the solution, that step comes first.
  if (instruction.flags.some((flag) => flag.startsWith('--from='))) return false
  return sourcesOf(instruction).some(
    (source) => !REMOTE.test(source) && !/^\/?test-repo(\/[^$]*)?$/.test(posix.normalize(source)),
  )
}

function downloads(instruction: Instruction): Step['downloads'] {
  if (sourcesOf(instruction).some((source) => REMOTE.test(source))) return 'always'
  if (instruction.keyword !== 'RUN') return 'never'
  const text = instruction.rest.replace(/[\s",]+/g, ' ')
  if (DOWNLOADS.test(text) || (FETCHES_URL.test(text) && OUTSIDE_URL.test(text))) return 'always'
  return PACKAGE_TOOL.test(text) ? 'maybe' : 'never'
}

export function parseSteps(dockerfile: string): Step[] {
  return readInstructions(dockerfile).all.map((instruction) => ({
    keyword: instruction.keyword,
    line: instruction.line,
    seesSolution: seesSolution(instruction),
    downloads: downloads(instruction),
  }))
}

/** The Dockerfile as far as a step, or all of it if there is no such step. */
export function before(dockerfile: string, step: Step | undefined): string {
  return dockerfile.split(/\r\n?|\n/, step && step.line - 1).join('\n')
}
