import { NotFoundError } from '@recourse/core'
import { parseInput } from '@recourse/core/internal/input'
import { type Escrow, getEscrow, getFulfillment } from '@recourse/core/work'
import {
  bytes,
  deferredBytes,
  HttpError,
  hashParameter,
  type Route,
  route,
} from '@recourse/runtime/internal/http'
import type { MiddlewareHandler } from 'hono'
import type { Hash } from 'viem'
import * as z from 'zod'
import { checkCar } from '../jobs/car.js'
import { parseCid } from '../jobs/cid.js'
import { CAR_TYPE } from '../market/car-transfer.js'
import { getArchive } from '../store/archives.js'
import { assignmentOf, findDeclineReason } from './admit.js'
import { storeCar } from './archive.js'
import type { OracleContext } from './context.js'

/** Logs and results are strangers' output, so a browser must never run them. */
const NO_EXECUTE_HEADERS = {
  'X-Content-Type-Options': 'nosniff',
  'Content-Security-Policy': "default-src 'none'; sandbox",
  'Cache-Control': 'public, max-age=86400, immutable',
}

export function contentRoutes(context: OracleContext, uploadLimit: MiddlewareHandler): Route[] {
  const { runtime, reviews } = context

  return [
    route(
      {
        method: 'get',
        path: '/logs/:hash',
        summary: 'The log that a vote names',
        parameters: z.object({ hash: z.string() }),
        result: bytes,
        headers: { ...NO_EXECUTE_HEADERS, 'Content-Type': 'text/plain; charset=utf-8' },
      },
      async ({ parameters, signal }) => {
        const hash = parseHash(parameters.hash)
        const log = await runtime.read(signal, (db) => reviews.getLog(hash, db))
        if (!log) throw new NotFoundError('This oracle has no such log.')
        return log
      },
    ),

    route(
      {
        method: 'get',
        path: '/ipfs/:cid',
        summary: 'A job or a result, as a CAR file',
        parameters: z.object({ cid: z.string() }),
        result: bytes,
        headers: { ...NO_EXECUTE_HEADERS, 'Content-Type': `${CAR_TYPE}; version=1` },
      },
      async ({ parameters, signal }) => {
        const cid = parseCid(parameters.cid)
        const car = await runtime.read(signal, (db) => getArchive(db, cid))
        if (!car) throw new NotFoundError('This oracle has no such content.')
        return car
      },
    ),

    route(
      {
        method: 'put',
        path: '/content/:uid',
        summary: 'Upload the CAR file, of up to 16 MiB, that an escrow or a fulfillment names',
        limits: [uploadLimit],
        parameters: z.object({ uid: z.string() }),
        body: deferredBytes,
        result: z.object({ cid: z.string() }),
      },
      async ({ parameters, body: readCar }) => {
        const { escrow, named } = await findJobContent(context, parseHash(parameters.uid))
        const declineReason = await findDeclineReason(context, escrow)
        if (declineReason) throw new HttpError(403, 'forbidden', declineReason)

        const cid = parseCid(named)
        const car = await readCar()
        await checkCar(cid, car)

        const isNew = !(await getArchive(runtime.db, cid))
        await storeCar(context, escrow, cid, car)
        if (isNew) await reviews.wake(escrow.escrowUid)
        return { cid }
      },
    ),
  ]
}

function parseHash(text: string): Hash {
  return parseInput(hashParameter, text, 'hash')
}

/** The content id that an escrow's query or a fulfillment's result names. Nothing else is stored. */
async function findJobContent(
  context: OracleContext,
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
