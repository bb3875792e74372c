import { MAX_EVIDENCE_BYTES, type RulingResult } from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import {
  type Auth,
  bytes,
  HttpError,
  hashParameter,
  httpErrorOf,
  type Route,
  route,
} from '@recourse/runtime/internal/http'
import * as z from 'zod'
import {
  addEvidence,
  addNote,
  type Caller,
  findCase,
  readCaseFile,
  transitionCase,
} from '../cases/party-actions.js'
import { timelineOf, toCase } from '../cases/record.js'
import { answering, responding, ruling } from '../cases/rules.js'
import type { ArbiterContext } from '../service/context.js'
import { getContent } from '../store/content.js'
import { casePaging, nextPage } from './paging.js'

const byKey = z.object({ key: hashParameter })
const label = z
  .string()
  .max(200)
  .regex(/^\P{Cc}*$/u, 'must not hold a control character')

function requireRole(allowed: boolean, who: string): void {
  if (!allowed) throw new HttpError(403, 'forbidden', `Only ${who} may do that.`)
}

export function caseRoutes(context: ArbiterContext, auth: Auth<Caller>): Route[] {
  return [
    route(
      {
        method: 'get',
        path: '/cases',
        summary: 'Your cases: the open ones by deadline, or the closed ones, latest first',
        auth,
        parameters: z.object({
          role: z.enum(['payer', 'merchant', 'reviewer']),
          closed: z.stringbool().default(false),
          ...casePaging,
        }),
        result: wire.pageSchema(wire.caseSchema),
      },
      async ({ caller: { address, isReviewer }, parameters, signal }) => {
        const { role, closed, limit, cursor } = parameters
        requireRole(role !== 'reviewer' || isReviewer, 'a reviewer')
        const party = {
          payer: { payer: address },
          merchant: { receiver: address },
          reviewer: undefined,
        }[role]
        const tasks = await context.runtime.read(signal, (db) =>
          context.tasks.listCases({ party, closed, limit, ...cursor }, db),
        )
        return {
          items: tasks.map(toCase),
          ...nextPage(tasks, limit, ({ deadline, id }) => [deadline, id]),
        }
      },
    ),

    route(
      {
        method: 'get',
        path: '/cases/:key',
        summary: 'A case, with its timeline',
        auth,
        parameters: byKey,
        result: wire.caseFileSchema,
      },
      async ({ caller, parameters: { key } }) =>
        readCaseFile(context, await findCase(context, caller, key)),
    ),

    route(
      {
        method: 'post',
        path: '/cases/:key/notes',
        summary: 'Add a note',
        auth,
        parameters: byKey,
        body: wire.noteBody,
        result: wire.entrySchema,
      },
      async ({ caller, parameters: { key }, body }) =>
        addNote(context, caller, await findCase(context, caller, key), body.message),
    ),

    route(
      {
        method: 'post',
        path: '/cases/:key/evidence',
        summary: 'Add a file, of up to 5 MiB',
        auth,
        parameters: byKey.extend({ name: label.min(1), contentType: label }),
        body: bytes,
        maxBytes: MAX_EVIDENCE_BYTES,
        result: wire.entrySchema,
      },
      async ({ caller, parameters: { key, ...about }, body }) =>
        addEvidence(context, caller, await findCase(context, caller, key), {
          ...about,
          bytes: body,
        }),
    ),

    route(
      {
        method: 'get',
        path: '/cases/:key/evidence/:cid',
        summary: "A file in a case's timeline, checked against its content id",
        auth,
        parameters: byKey.extend({ cid: z.string().max(128) }),
        result: bytes,
      },
      async ({ caller, parameters: { key, cid }, signal }) => {
        const timeline = await timelineOf(context, (await findCase(context, caller, key)).key)
        const content =
          timeline.some(({ file }) => file?.cid === cid) &&
          (await context.runtime.read(signal, (db) => getContent(db, cid)))
        if (content) return content
        throw new HttpError(404, 'not_found', 'The case has no such file.')
      },
    ),

    route(
      {
        method: 'post',
        path: '/cases/:key/response',
        summary: 'Respond, as the merchant',
        auth,
        parameters: byKey,
        body: wire.responseBody,
        result: wire.caseSchema,
      },
      ({ caller, parameters: { key }, body }) =>
        transitionCase(context, caller, key, (found, rules) => {
          requireRole(caller.address === found.paymentInfo.receiver, 'the merchant')
          if (found.revision !== body.revision)
            throw new HttpError(
              409,
              'changed_since_read',
              'The request has changed since you read it.',
            )
          return responding(found, body.response, rules)
        }),
    ),

    route(
      {
        method: 'post',
        path: '/cases/:key/answer',
        summary: 'Accept or decline that, as the payer',
        auth,
        parameters: byKey,
        body: wire.answerBody,
        result: wire.caseSchema,
      },
      ({ caller, parameters: { key }, body }) =>
        transitionCase(context, caller, key, (found, rules) => {
          requireRole(caller.address === found.paymentInfo.payer, 'the payer')
          if (found.version !== body.version)
            throw new HttpError(
              409,
              'changed_since_read',
              'The case has changed since you read it.',
            )
          return answering(found, body.accept, rules)
        }),
    ),

    route(
      {
        method: 'post',
        path: '/rulings',
        summary: 'Rule on up to 100 cases, as a reviewer',
        auth,
        body: wire.rulingsBody,
        result: wire.listSchema(wire.rulingResultSchema),
      },
      async ({ caller, body }) => {
        requireRole(caller.isReviewer, 'a reviewer')
        const results: RulingResult[] = []
        for (const item of body.rulings) {
          const { key } = item
          try {
            await transitionCase(context, caller, key, (found, rules) =>
              ruling(found, item, caller.address, rules),
            )
            results.push({ key, ok: true })
          } catch (error) {
            const known = httpErrorOf(error)
            if (!known) throw error
            results.push({ key, ok: false, error: known.reason, message: known.message })
          }
        }
        return { items: results }
      },
    ),
  ]
}
