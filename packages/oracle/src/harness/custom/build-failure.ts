import type { BuildResult } from '../../engine/types.js'
import { before, CUSTOM_DOCKERFILE, parseSteps } from './steps.js'

const NETWORK_ERROR =
  /EAI_AGAIN|ENOTFOUND|ENETUNREACH|(could not|couldn't|unable to) resolve host|temporary failure (in name resolution|resolving)|network is unreachable|bad address '|dial (tcp|udp)|UnknownHostException/i

const NEEDS_NETWORK = `The build of ${CUSTOM_DOCKERFILE} needs the network, and this oracle's operator does not allow it.`

export type FailedBuild = {
  dockerfile: string
  network: boolean
  built: BuildResult
  /** Builds again with the solution, or with the test repository in its place. */
  rebuild(dockerfile: string, source: 'solution' | 'neutral'): Promise<BuildResult>
}

function showsNetworkError({ stdout, stderr }: BuildResult) {
  return [stdout, stderr].some((bytes) => NETWORK_ERROR.test(new TextDecoder().decode(bytes)))
}

/**
 * Why a failed build was not the solver's fault, or nothing if it was. The choice is between fail
 * and inconclusive, so a solution that prints a network error can never gain a pass by it. Nor is
 * that enough for a delay: the step must be one that downloads, or fail so without the solution.
 */
export async function findInconclusiveReason(failure: FailedBuild): Promise<string | undefined> {
  const { dockerfile, network, built, rebuild } = failure
  const steps = parseSteps(dockerfile)
  const fails = async (...build: Parameters<typeof rebuild>) => !(await rebuild(...build)).image

  const first = steps.find(({ seesSolution }) => seesSolution)
  const hasSetup = steps.some(
    ({ keyword, line }) => first && line < first.line && ['RUN', 'COPY', 'ADD'].includes(keyword),
  )
  if (!first || (hasSetup && (await fails(before(dockerfile, first), 'neutral')))) {
    const hint = network ? '' : ' It was built without the network.'
    return `The build of ${CUSTOM_DOCKERFILE} fails before it uses the solution.${hint}`
  }

  const suspicious = showsNetworkError(built)
  const inconclusiveReason = network
    ? `A download failed in the build of ${CUSTOM_DOCKERFILE}.`
    : NEEDS_NETWORK
  const last = steps.findLastIndex(
    ({ line, downloads }) =>
      line >= first.line &&
      (suspicious ? downloads !== 'never' : downloads === 'always' && !network),
  )
  if (last === steps.length - 1) return inconclusiveReason
  if (last !== -1 && (await fails(before(dockerfile, steps[last + 1]), 'solution')))
    return inconclusiveReason

  // A script of the test repository's can download too, with nothing to show in the Dockerfile.
  if (!suspicious) return undefined
  const neutral = await rebuild(dockerfile, 'neutral')
  return !neutral.image && showsNetworkError(neutral) ? inconclusiveReason : undefined
}
