import {
  type ChainConfig,
  type Deployment,
  type OperatorTerms,
  RecourseError,
  type Token,
} from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { quote } from '@recourse/core/internal/format'
import { fetchUrlSchema, parseInput, readJson } from '@recourse/core/internal/input'
import { networkOf, SCHEME } from '@recourse/core/internal/x402'
import * as z from 'zod'
import { labelOf, type Operator } from '../operator/context.js'
import { describeFault, fail, ok, type Verdict, warn } from './checklist.js'

const MAX_ANSWER_BYTES = 1024 * 1024

const supportedSchema = z.object({
  kinds: z.array(
    z.object({ scheme: z.string(), network: z.string(), extra: z.unknown().optional() }),
  ),
})
/** Upstream's facilitator takes only the operators that it lists here. `*` is any. */
const listSchema = z.object({
  operators: z.array(z.object({ address: z.string(), operatorType: z.string() })),
})
/** Ours takes every genuine operator, and lists none. */
const oursSchema = z.object({ info: z.object({ title: z.literal('Recourse facilitator') }) })
const refusalSchema = z.object({ error: z.string(), message: z.string() })
const apiKeySchema = z.string().regex(/^[!-~]{1,256}$/, 'must be 1 to 256 visible ASCII characters')

type Service = {
  /** All of its URL that is printed. */
  origin: string
  /** A POST has an empty object for its body, which every route refuses before it does anything. */
  ask(method: 'GET' | 'POST', path: string): Promise<{ status: number; json: unknown }>
}

function serviceAt(base: string, signal: AbortSignal, apiKey?: string): Service {
  const { origin } = new URL(parseInput(fetchUrlSchema, base, 'URL'))
  const key = parseInput(apiKeySchema.optional(), apiKey, 'FACILITATOR_API_KEY')
  const headers = {
    'Content-Type': 'application/json',
    ...(key && { Authorization: `Bearer ${key}` }),
  }

  return {
    origin,
    async ask(method, path) {
      const url = new URL(base)
      if (path) url.pathname = `${url.pathname.replace(/\/+$/, '')}/${path}`
      const body = method === 'POST' ? '{}' : null
      const response = await fetch(url, {
        method,
        headers,
        body,
        signal,
        redirect: 'manual',
      }).catch((cause: unknown) => {
        throw new RecourseError(`${origin} does not answer. ${describeFault(cause)}.`)
      })
      const json = await readJson(response, MAX_ANSWER_BYTES)
      signal.throwIfAborted()
      return { status: response.status, json }
    },
  }
}

/** A failure, if it says that it is not ready. Another maker's service, or a proxy, may have no such route. */
async function unreadiness(
  { origin, ask }: Service,
  path = 'health',
): Promise<Verdict | undefined> {
  const { status, json } = await ask('GET', path)
  if (status < 500) return undefined
  const reason = refusalSchema.safeParse(json).data?.message
  return fail(
    `${origin} is not ready: ${reason ? quote(reason, 300) : `status ${status}`}.`,
    'Mend that on its server, whose log says more, or tell whoever runs it.',
  )
}

export async function examineFacilitator(
  { url, apiKey }: { url: string; apiKey: string | undefined },
  { chain }: ChainConfig,
  operators: Operator[],
  signal: AbortSignal,
): Promise<Verdict> {
  const service = serviceAt(url, signal, apiKey)
  const { origin, ask } = service
  const network = networkOf(chain.id)
  const useOwn = "use the paywall's own facilitator, by giving it none"

  const supported = await ask('GET', 'supported')
  const statuses = [supported.status, (await ask('POST', 'verify')).status]
  if (statuses.some((status) => status === 401 || status === 403))
    return fail(
      `${origin} ${apiKey ? 'refuses the' : 'needs an'} API key.`,
      "Set FACILITATOR_API_KEY, and the paywall's `facilitatorApiKey`, to one that it takes.",
    )
  const kinds = supportedSchema.safeParse(supported.json).data?.kinds
  if (!kinds)
    return fail(
      `${origin} does not answer /supported as a facilitator does: status ${supported.status}.`,
      'Set FACILITATOR_URL to the URL that /supported is under.',
    )
  const kind = kinds.find((kind) => kind.scheme === SCHEME && kind.network === network)
  if (!kind)
    return fail(
      `${origin} does not support ${SCHEME} on ${network}.`,
      `Choose one that does, or ${useOwn}.`,
    )

  const listed = listSchema.safeParse(kind.extra).data?.operators
  const takesAll = !listed && oursSchema.safeParse((await ask('GET', 'openapi.json')).json).success
  const isListed = ({ operatorAddress }: Operator) =>
    listed?.some(
      ({ address, operatorType }) =>
        operatorType === 'custom' &&
        ['*', operatorAddress.toLowerCase()].includes(address.toLowerCase()),
    )
  const refused = takesAll ? undefined : operators.find((operator) => !isListed(operator))
  const message = refused && `${origin} does not list ${labelOf(refused)}`
  const mend = `Have it added to the facilitator's \`operators\`, with \`operatorType: "custom"\`, or ${useOwn}.`
  if (refused && refused.kind !== 'tab')
    return fail(`${message}, so no payment would settle.`, mend)

  const unready = await unreadiness(service)
  if (unready) return unready
  if (refused) return warn(`${message}, so no tab would open.`, mend)
  return ok(
    `${origin} settles ${SCHEME} on ${network}${operators.length > 0 ? ', for this operator' : ''}.`,
  )
}

export async function examineRelay(
  url: string,
  { chain }: ChainConfig,
  signal: AbortSignal,
): Promise<Verdict> {
  const service = serviceAt(url, signal)
  const { origin, ask } = service
  const { status, json } = await ask('POST', '')
  if (status === 429)
    return warn(
      `${origin} is refusing actions: it is over its rate limit.`,
      'Raise --relays-per-minute or --total-relays-per-hour on that facilitator.',
    )
  if (status !== 400 || !refusalSchema.safeParse(json).success)
    return fail(
      `${origin} does not answer as a relay does: status ${status}.`,
      "Set RELAY_URL to a Recourse facilitator's URL, with /relay at its end.",
    )

  const network = networkOf(chain.id)
  const kinds = supportedSchema.safeParse((await ask('GET', '../supported')).json).data?.kinds
  if (kinds && !kinds.some((kind) => kind.network === network))
    return fail(
      `${origin} relays for another chain than ${network}.`,
      'Set RELAY_URL to a relay for this chain.',
    )
  return (await unreadiness(service, '../health')) ?? ok(`${origin} takes signed actions.`)
}

/** What the arbiter's service must agree with, as far as earlier checks have found it. */
type Expected = {
  network: ChainConfig
  deployment: Deployment | undefined
  terms: OperatorTerms | undefined
  token: Token | undefined
}

export async function examineArbiter(
  url: string,
  { network, deployment, terms, token }: Expected,
  signal: AbortSignal,
): Promise<Verdict> {
  const service = serviceAt(url, signal)
  const { origin, ask } = service
  const unready = await unreadiness(service)
  if (unready) return unready

  const { status, json } = await ask('GET', 'info')
  const info = wire.infoSchema.safeParse(json).data
  const mend =
    "Set ARBITER_URL, and the paywall's `arbiterUrl`, to the service of this operator's arbiter."
  if (!info)
    return fail(`${origin} does not answer /info as an arbiter does: status ${status}.`, mend)
  if (info.chainId !== network.chain.id)
    return fail(`${origin} serves chain ${info.chainId}, and not ${network.chain.id}.`, mend)
  if (terms && info.arbiter !== terms.arbiter)
    return fail(
      `${origin} rules as ${info.arbiter}, but this operator's arbiter is ${terms.arbiter}.`,
      mend,
    )
  if (deployment && info.addressBook.operatorFactory !== deployment.operatorFactory)
    return fail(
      `${origin} follows another deployment's operators.`,
      'Give the arbiter and the paywall the same address book.',
    )
  if (token && !info.tokens.some(({ address }) => address === token.address))
    return fail(
      `${origin} does not take cases in this token.`,
      `Have the arbiter run with \`--token ${token.address}\`.`,
    )
  return ok(`${origin} rules as ${info.arbiter}${terms ? ", this operator's arbiter" : ''}.`)
}
