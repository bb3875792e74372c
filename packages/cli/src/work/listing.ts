import { formatAmount } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import type { Escrow, Fulfillment, Vote } from '@recourse/core/work'
import Papa from 'papaparse'
import type { Address } from 'viem'
import type { Currency } from '../currency.js'
import { columns, printable, type Row, table } from '../output.js'
import { contentReferenceOf, escrowRows, shorten } from './view.js'

export type JudgedFulfillment = Fulfillment & {
  votes: (Vote & { oracle: Address; logUrl: string | undefined })[]
}

export type ListedEscrow = {
  escrow: Escrow
  currency: Currency
  fulfillments: JudgedFulfillment[] | undefined
}

export function asTable(entries: ListedEscrow[]): string {
  if (entries.length === 0) return ''
  const rows = entries.map(({ escrow, currency }) => {
    const { id, hosts } = contentReferenceOf(escrow.task)
    const { escrowUid, status, amount, deadline } = escrow
    const task = shorten(hosts || id, 60)
    return [escrowUid, status, currency.format(amount), formatTime(deadline), task]
  })
  return columns([['Escrow', 'Status', 'Reward', 'Deadline', 'Task'], ...rows])
}

export function asDetails(entries: ListedEscrow[]): string {
  return entries
    .map(({ escrow, currency, fulfillments = [] }) =>
      table([...escrowRows(escrow, currency), ...fulfillments.flatMap(fulfillmentRows)]),
    )
    .join('\n\n')
}

function fulfillmentRows(fulfillment: JudgedFulfillment): Row[] {
  const { id, hosts } = contentReferenceOf(fulfillment.solution)
  return [
    ['Fulfillment', fulfillment.fulfillmentUid],
    ['  Solver', fulfillment.solver],
    ['  Solution', id],
    ['  Hosts', hosts],
    ['  Verdict', fulfillment.verdict],
    ...fulfillment.votes.map(
      ({ oracle, verdict, logUrl, logHash }): Row => [
        '  Vote',
        `${verdict} by ${oracle}, log ${logUrl ?? logHash}`,
      ],
    ),
  ]
}

const CSV_COLUMNS: Record<string, (entry: ListedEscrow) => string> = {
  escrowUid: ({ escrow }) => escrow.escrowUid,
  status: ({ escrow }) => escrow.status,
  sponsor: ({ escrow }) => escrow.sponsor,
  token: ({ escrow }) => escrow.token,
  amount: ({ escrow }) => `${escrow.amount}`,
  wholeTokens: ({ escrow, currency: { decimals } }) =>
    decimals === undefined ? '' : formatAmount(escrow.amount, decimals),
  bond: ({ escrow }) => `${escrow.bond}`,
  deadline: ({ escrow }) => formatTime(escrow.deadline),
  verdictDeadline: ({ escrow }) => formatTime(escrow.verdictDeadline),
  arbiter: ({ escrow }) => escrow.arbiter,
  oracles: ({ escrow }) => escrow.panels.flatMap(({ oracles }) => oracles).join(' '),
  task: ({ escrow }) => contentReferenceOf(escrow.task).id,
  hosts: ({ escrow }) => contentReferenceOf(escrow.task).hosts,
}

const VERBOSE_CSV_COLUMNS: typeof CSV_COLUMNS = {
  ...CSV_COLUMNS,
  fulfillments: ({ fulfillments = [] }) =>
    fulfillments.map(({ fulfillmentUid, verdict }) => `${fulfillmentUid}:${verdict}`).join(' '),
}

/** Some spreadsheets trim a cell before they look for a formula in it. */
const FORMULA = /^\s*[=+\-@＝＋－＠]/

export function asCsv(entries: ListedEscrow[], verbose = false): string {
  const shown = verbose ? VERBOSE_CSV_COLUMNS : CSV_COLUMNS
  const rows = entries.map((entry) => Object.values(shown).map((cell) => printable(cell(entry))))
  return Papa.unparse([Object.keys(shown), ...rows], { escapeFormulae: FORMULA, newline: '\n' })
}
