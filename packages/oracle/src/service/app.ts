import { NotFoundError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import { parseInput, readBody } from '@recourse/core/internal/input'
import { type Escrow, getEscrow, getFulfillment } from '@recourse/core/work'
import {
  answerError,
  bodyTooLarge,
  checkHealth,
  clientOf,
  HttpError,
  hashParameter,
  rateLimit,
} from '@recourse/runtime/internal/http'
import { Hono } from 'hono'
import { cors } from 'hono/cors'
import type { Hash } from 'viem'
import * as z from 'zod'
import { BadCarError, checkCar, MAX_CAR_BYTES } from '../jobs/car.js'
import { parseCid } from '../jobs/cid.js'
import { CAR_TYPE } from '../market/exchange.js'
import { getArchive } from '../store/archives.js'
import { assignmentOf, findObjection } from './admit.js'
import { keepCar } from './archive.js'
import type { Context } from './context.js'
import type { Oracle } from './oracle.js'

const optionsSchema = z.strictObject({
  /** For each client. Default: 600. */
  requestsPerMinute: z.int().min(1).default(600),
  /** For each client. Default: 30. */
  uploadsPerMinute: z.int().min(1).default(30),
  /** Takes a client's address from `X-Forwarded-For`. */
  trustProxy: z.boolean().default(false),
})

export type OracleAppOptions = z.input<typeof optionsSchema>

const GAS_FOR_A_VOTE = 500_000n

/** Logs and results are strangers' output, so a browser must never run them. */
const INERT = {
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'Cache-Control': 'public, max-age=86400, immutable',
}

/**
 * An oracle's HTTP side: it serves logs, jobs and results, and takes the content that its escrows name.
 *
 * @example
 * serve({ fetch: createOracleApp(oracle).fetch, port: 4023 })
 * await setOracleUrl(walletClient, { url: 'https://oracle.example.com' })
 */
export function createOracleApp({ context }: Oracle, options: OracleAppOptions = {}): Hono {
  const limits = parseInput(optionsSchema, options, 'options')
  const { runtime, reviews, oracle, deployment } = context
  const perMinute = (points: number, unit: string) =>
    rateLimit(points, 60, unit, (c) => clientOf(c, limits.trustProxy))

  const app = new Hono()
  app.use(cors(), perMinute(limits.requestsPerMinute, 'requests a minute'))
  app.notFound(() => new HttpError(404, 'not_found', 'There is no such route.').toResponse())
  app.onError((error) => {
    if (error instanceof NotFoundError)
      return new HttpError(404, 'not_found', describeError(error)).toResponse()
    if (error instanceof BadCarError)
      return new HttpError(400, 'invalid_request', describeError(error)).toResponse()
    return answerError(error, runtime.logger)
  })

  app.get('/health', async (c) => {
    const health = await checkHealth(context, GAS_FOR_A_VOTE)
    const waiting = await reviews.countDue({})
    return c.json({ ...health, oracle, chainId: deployment.chainId, waiting })
  })

  app.get('/logs/:hash', async (c) => {
    const log = await reviews.getLog(parseHash(c.req.param('hash')))
    if (!log) throw new NotFoundError('This oracle has no such log.')
    return c.body(new Uint8Array(log), 200, {
      ...INERT,
      'Content-Type': 'text/plain; charset=utf-8',
    })
  })

  app.get('/ipfs/:cid', async (c) => {
    const car = await getArchive(runtime.db, parseCid(c.req.param('cid')))
    if (!car) throw new NotFoundError('This oracle has no such content.')
    return c.body(new Uint8Array(car), 200, { ...INERT, 'Content-Type': `${CAR_TYPE}; version=1` })
  })

  app.put('/content/:uid', perMinute(limits.uploadsPerMinute, 'uploads a minute'), async (c) => {
    const { escrow, named } = await findSubject(context, parseHash(c.req.param('uid')))
    const objection = await findObjection(context, escrow)
    if (objection) throw new HttpError(403, 'forbidden', objection)

    const cid = parseCid(named)
    const car = await readBody(c.req.raw.body, MAX_CAR_BYTES)
    if (!car) throw bodyTooLarge(MAX_CAR_BYTES)
    await checkCar(cid, car)

    const isNew = !(await getArchive(runtime.db, cid))
    await keepCar(context, escrow, cid, car)
    if (isNew) await reviews.wake(escrow.escrowUid)
    return c.json({ cid })
  })

  return app
}

function parseHash(text: string): Hash {
  return parseInput(hashParameter, text, 'hash')
}

/** The content id that an escrow's query or a fulfillment's result names. Nothing else is stored. */
async function findSubject(
  context: Context,
  uid: Hash,
): Promise<{ escrow: Escrow; named: string }> {
  const { publicClient, deployment, oracle } = context
  const fulfillment = await getFulfillment(publicClient, { deployment, fulfillmentUid: uid }).catch(
    (error: unknown) => {
      if (!(error instanceof NotFoundError)) throw error
    },
  )
  const escrowUid = fulfillment?.escrowUid ?? uid
  const escrow = await getEscrow(publicClient, { deployment, escrowUid })

  const assignment = assignmentOf(escrow, oracle)
  if (!assignment || 'refusal' in assignment || assignment.task.kind !== 'job')
    throw new NotFoundError(`Escrow ${escrowUid} is not a job for this oracle.`)
  const solution = fulfillment?.solution
  return { escrow, named: solution?.kind === 'job' ? solution.resultCid : assignment.task.query }
}
