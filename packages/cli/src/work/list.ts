import { ESCROW_STATUSES } from '@recourse/core/internal/work'
import {
  type Escrow,
  type EscrowStatus,
  getEscrows,
  getFulfillments,
  getOracleUrl,
  getVote,
} from '@recourse/core/work'
import { Command, Option } from 'commander'
import type { Address } from 'viem'
import { address, wholeNumber } from '../arguments.js'
import { type Currency, currencyOf } from '../currency.js'
import { JSON_FLAG, type OutputOptions, printProgress, printResult } from '../output.js'
import { asCsv, asDetails, asTable, type JudgedFulfillment, type ListedEscrow } from './listing.js'
import { openSession, type Session } from './session.js'

type EscrowKind = 'bounty' | 'job'

type ListOptions = OutputOptions & {
  status?: EscrowStatus | 'all'
  address?: Address
  limit: number
  cursor?: string
  verbose?: boolean
  format: 'table' | 'json' | 'csv'
}

export function listCommand(kind: EscrowKind): Command {
  return new Command('list')
    .description(`show ${kind === 'job' ? 'jobs' : 'bounties'}, newest first`)
    .addOption(new Option('--status <status>', 'only these').choices([...ESCROW_STATUSES, 'all']))
    .option('--address <address>', 'only those of this sponsor, oracle or solver', address)
    .option('--limit <n>', 'the most to show', wholeNumber(1, 1000), 20)
    .option('--cursor <cursor>', 'go on from where an earlier list stopped')
    .option('--verbose', 'with all terms, and each fulfillment with its votes')
    .addOption(
      new Option('--format <format>', 'how to print them')
        .choices(['table', 'json', 'csv'])
        .default('table'),
    )
    .option(...JSON_FLAG)
    .action((options: ListOptions) => list(kind, options))
}

async function list(kind: EscrowKind, options: ListOptions): Promise<void> {
  const { address, limit, cursor, verbose, format } = options
  const status = options.status === 'all' ? undefined : options.status
  const session = await openSession()

  printProgress('Reading the chain…')
  const filter = { ...session.on, kind, status, account: address, limit, cursor }
  const page = await getEscrows(session.publicClient, filter)

  const currencies = new Map<Address, Currency>()
  const entries: ListedEscrow[] = []
  for (const escrow of page.items) {
    const currency = currencies.get(escrow.token) ?? (await currencyOf(session, escrow.token))
    currencies.set(escrow.token, currency)
    const fulfillments = verbose ? await readJudged(session, escrow) : undefined
    entries.push({ escrow, currency, fulfillments })
  }

  const render = format === 'csv' ? asCsv : verbose ? asDetails : asTable
  printResult(
    { json: options.json || format === 'json' },
    entries.map(({ escrow, currency: { decimals }, fulfillments }) => ({
      ...escrow,
      decimals,
      fulfillments,
    })),
    render(entries, verbose) || 'There are none.',
  )
  if (page.cursor) printProgress(`There may be more: add --cursor ${page.cursor}`)
}

async function readJudged(
  { publicClient, on }: Session,
  { escrowUid, panels }: Escrow,
): Promise<JudgedFulfillment[]> {
  const oracles = new Set(panels.flatMap((panel) => panel.oracles))
  const judged: JudgedFulfillment[] = []
  for (const fulfillment of await getFulfillments(publicClient, { ...on, escrowUid })) {
    const votes: JudgedFulfillment['votes'] = []
    for (const oracle of oracles) {
      const vote = await getVote(publicClient, { ...on, ...fulfillment, oracle })
      if (!vote) continue
      const url = (await getOracleUrl(publicClient, { ...on, oracle }))?.replace(/\/+$/, '')
      votes.push({ oracle, ...vote, logUrl: url && `${url}/logs/${vote.logHash}` })
    }
    judged.push({ ...fulfillment, votes })
  }
  return judged
}
