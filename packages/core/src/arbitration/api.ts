import type { Client, Hash } from 'viem'
import { signMessage } from 'viem/actions'
import { createSiweMessage } from 'viem/siwe'
import * as z from 'zod'
import { readJson } from '../body.js'
import { accountOf } from '../chain/context.js'
import { describeError, RecourseError } from '../errors/base.js'
import { quote } from '../format.js'
import { fetchUrlSchema, parseInput } from '../schema.js'
import {
  type ArbiterInfo,
  type ArbiterSession,
  type Case,
  type CaseEntry,
  type CaseFile,
  caseFileSchema,
  caseSchema,
  type DailyTotals,
  daySchema,
  entrySchema,
  errorSchema,
  infoSchema,
  listSchema,
  type MerchantResponse,
  type PaymentSummary,
  pageSchema,
  paymentSchema,
  type Ruling,
  type RulingResult,
  rulingResultSchema,
  sessionSchema,
  toWire,
} from './wire.js'

export type ArbiterApiConfig = {
  url: string
  /** Signs in, with one message. Without it, only `getInfo` works. */
  walletClient?: Client | undefined
  /** An earlier `signIn`'s result, to go on without signing. */
  session?: ArbiterSession | undefined
  /** Default: the global `fetch`. */
  fetch?: ((url: URL, init: RequestInit) => Promise<Response>) | undefined
}

type Paged<Item> = Promise<{ items: Item[]; cursor?: string | undefined }>
type PageQuery = {
  cursor?: string | undefined /** Up to 100. Default: 50. */
  limit?: number | undefined
}
export type EvidenceFile = { name: string; contentType: string; bytes: Uint8Array }

export type ArbiterApi = {
  getInfo(): Promise<ArbiterInfo>
  /** The other methods call it when they must. */
  signIn(): Promise<ArbiterSession>
  signOut(): Promise<void>
  /** Your own, newest first. */
  listPayments(query: PageQuery & { role: 'payer' | 'merchant' }): Paged<PaymentSummary>
  getPayment(paymentHash: Hash): Promise<PaymentSummary>
  /** The exact body that the arbiter judged, for a delivery payment. */
  getDelivery(paymentHash: Hash): Promise<Uint8Array<ArrayBuffer>>
  /** Yours as a merchant, oldest first, for the days of the last 90 on which anything happened. */
  getDailyTotals(): Promise<DailyTotals[]>
  /** Open cases come by deadline, and closed ones latest first. */
  listCases(
    query: PageQuery & { role: 'payer' | 'merchant' | 'reviewer'; closed?: boolean | undefined },
  ): Paged<Case>
  getCase(key: Hash): Promise<CaseFile>
  addNote(key: Hash, message: string): Promise<CaseEntry>
  addEvidence(key: Hash, file: EvidenceFile): Promise<CaseEntry>
  getEvidence(key: Hash, cid: string): Promise<Uint8Array<ArrayBuffer>>
  /** As the merchant, once, in stage `merchant`. It may concede in full until the case is decided. */
  respond(found: Pick<Case, 'key' | 'revision'>, response: MerchantResponse): Promise<Case>
  /** As the payer, in stage `payer`. */
  answer(found: Pick<Case, 'key' | 'version'>, accept: boolean): Promise<Case>
  /** As a reviewer, on up to 100 undecided cases. Each goes to stage `executing`, or says why not. */
  rule(rulings: Ruling[]): Promise<RulingResult[]>
}

/** The service refused a request, or did not answer: then `status` is undefined. */
export class ArbiterApiError extends RecourseError {
  override name = 'ArbiterApiError'

  constructor(
    message: string,
    readonly status: number | undefined,
    cause?: unknown,
  ) {
    super(message, { cause })
  }
}

const TIMEOUT_MS = 60_000
const MAX_ANSWER_BYTES = 16 * 1024 * 1024

/**
 * A client of an arbiter service, for payers, merchants and reviewers.
 *
 * @example
 * const api = createArbiterApi({ url: payment.arbiterUrl, walletClient })
 * await api.addNote(payment.paymentHash, 'The forecast was for another city.')
 */
export function createArbiterApi(config: ArbiterApiConfig): ArbiterApi {
  const base = new URL(parseInput(fetchUrlSchema, config.url, 'arbiter URL').replace(/\/*$/, '/'))
  let session = config.session && Promise.resolve(config.session)

  async function send(path: string, init: RequestInit = {}): Promise<Response> {
    const response = await (config.fetch ?? fetch)(new URL(path, base), {
      ...init,
      redirect: 'error',
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((cause: unknown) => {
      throw new ArbiterApiError(
        `The arbiter at ${base.origin} did not answer: ${describeError(cause)}.`,
        undefined,
        cause,
      )
    })
    if (response.ok) return response

    const { message = `Status ${response.status}` } =
      errorSchema.safeParse(await readJson(response, MAX_ANSWER_BYTES)).data ?? {}
    throw new ArbiterApiError(`The arbiter answered ${quote(message, 400)}`, response.status)
  }

  async function open(): Promise<ArbiterSession> {
    const { walletClient } = config
    const account = accountOf(walletClient)
    const offer = await read(
      z.object({ nonce: z.string(), chainId: z.int() }),
      send('auth/nonce', { method: 'POST' }),
    )
    // It names the host that we are talking to, so that host cannot use it at another.
    const message = createSiweMessage({
      ...offer,
      address: account.address,
      domain: base.host,
      uri: base.href,
      version: '1',
      statement: 'Sign in to see and answer your payments and disputes.',
    })
    const signature = walletClient && (await signMessage(walletClient, { account, message }))
    return read(sessionSchema, send('auth/session', json({ message, signature })))
  }

  function signIn(): Promise<ArbiterSession> {
    session ??= open().catch((error: unknown) => {
      session = undefined
      throw error
    })
    return session
  }

  async function call(path: string, init: RequestInit = {}, isRetry = false): Promise<Response> {
    const used = signIn()
    const headers = { ...init.headers, Authorization: `Bearer ${(await used).token}` }
    return send(path, { ...init, headers }).catch((error: unknown) => {
      if (isRetry || !(error instanceof ArbiterApiError && error.status === 401)) throw error
      if (session === used) session = undefined
      return call(path, init, true)
    })
  }

  const bytes = async (path: string) => new Uint8Array(await (await call(path)).arrayBuffer())
  const at = (...parts: string[]) => parts.map(encodeURIComponent).join('/')

  return {
    signIn,
    getInfo: () => read(infoSchema, send('info')),
    async signOut() {
      const { token } = (await session) ?? {}
      session = undefined
      if (token)
        await send('auth/session', {
          method: 'DELETE',
          headers: { Authorization: `Bearer ${token}` },
        })
    },
    listPayments: (query) => read(pageSchema(paymentSchema), call(`payments?${search(query)}`)),
    getPayment: (hash) => read(paymentSchema, call(at('payments', hash))),
    getDelivery: (hash) => bytes(at('payments', hash, 'delivery')),
    getDailyTotals: async () => (await read(listSchema(daySchema), call('totals'))).items,
    listCases: (query) => read(pageSchema(caseSchema), call(`cases?${search(query)}`)),
    getCase: (key) => read(caseFileSchema, call(at('cases', key))),
    addNote: (key, message) =>
      read(entrySchema, call(at('cases', key, 'notes'), json({ message }))),
    addEvidence: (key, { bytes, ...about }) =>
      read(
        entrySchema,
        call(`${at('cases', key, 'evidence')}?${search(about)}`, {
          method: 'POST',
          body: new Uint8Array(bytes),
        }),
      ),
    getEvidence: (key, cid) => bytes(at('cases', key, 'evidence', cid)),
    respond: ({ key, revision }, response) =>
      read(caseSchema, call(at('cases', key, 'response'), json({ response, revision }))),
    answer: ({ key, version }, accept) =>
      read(caseSchema, call(at('cases', key, 'answer'), json({ accept, version }))),
    rule: async (rulings) =>
      (await read(listSchema(rulingResultSchema), call('rulings', json({ rulings })))).items,
  }
}

async function read<T>(schema: z.ZodType<T>, answer: Promise<Response>): Promise<T> {
  return parseInput(schema, await readJson(await answer, MAX_ANSWER_BYTES), "arbiter's answer")
}

function json(body: object): RequestInit {
  return { method: 'POST', body: toWire(body), headers: { 'Content-Type': 'application/json' } }
}

function search(query: Record<string, string | number | boolean | undefined>): URLSearchParams {
  return new URLSearchParams(
    Object.entries(query).flatMap(([name, value]) =>
      value === undefined ? [] : [[name, `${value}`]],
    ),
  )
}
