import { NotFoundError } from '@recourse/core'
import { sleep } from '@recourse/core/internal/chain'
import { formatTime } from '@recourse/core/internal/format'
import { collect, confirm, getEscrow } from '@recourse/core/work'
import { type BoughtResult, getJobResult, writeResult } from '@recourse/oracle'
import { Command } from 'commander'
import type { Client, Hash } from 'viem'
import {
  indented,
  JSON_FLAG,
  type OutputOptions,
  printProgress,
  printResult,
  printWarning,
  table,
} from '../output.js'
import { ESCROW_FLAG, POLLING_FLAG } from '../work/arguments.js'
import {
  exchangeOf,
  type GatewayOptions,
  type HostOptions,
  withExchangeOptions,
} from '../work/hosts.js'
import { openSession, type Session } from '../work/session.js'

type ResultOptions = OutputOptions &
  HostOptions &
  GatewayOptions & {
    escrowUid: Hash
    out?: string
    wait?: boolean
    unverified?: boolean
    confirm?: boolean
    pollingInterval?: number
  }

export function resultCommand(): Command {
  const command = new Command('result')
    .description("fetch a job's result")
    .requiredOption(...ESCROW_FLAG)
    .option('--out <dir>', 'save exit-code, stdout, stderr and output/ here')
    .option('--wait', 'wait until there is a result, or can be none')
    .option('--unverified', 'also take a result that the oracles have not checked yet')
    .option('--confirm', 'pay its seller now, as the buyer, even if it has not been checked')
    .option(...POLLING_FLAG)
    .option(...JSON_FLAG)
  return withExchangeOptions(command).action(showResult)
}

async function showResult(options: ResultOptions): Promise<void> {
  const { escrowUid, out } = options
  const session = await openSession()
  const walletClient = options.confirm ? session.wallet() : undefined

  const result = await findResult(session, options)
  const { exitCode, resultCid } = result
  const { fulfillmentUid, solver: seller, verdict } = result.fulfillment
  if (verdict !== 'pass') printWarning('The oracles have not passed this result.')
  if (out) await writeResult(result, out)
  const transactionHash = walletClient && (await pay(session, walletClient, result))

  const stdout = new TextDecoder().decode(result.stdout)
  const stderr = new TextDecoder().decode(result.stderr)
  const files = [...result.output.keys()]
  const sections = [
    table([
      ['Result', resultCid],
      ['Seller', seller],
      ['Verdict', verdict],
      ['Exit code', `${exitCode}`],
      ['Saved in', out],
      ['Paid in', transactionHash],
    ]),
    stdout && `Standard output\n${indented(stdout)}`,
    stderr && `Standard error\n${indented(stderr)}`,
    files.length > 0 && `Files${out ? '' : ', which --out saves'}\n${indented(files.join('\n'))}`,
  ]
  printResult(
    options,
    {
      ...{ escrowUid, fulfillmentUid, seller, verdict, resultCid },
      ...{ exitCode, stdout, stderr, files, out, transactionHash },
    },
    sections.filter(Boolean).join('\n'),
  )
}

async function findResult(session: Session, options: ResultOptions): Promise<BoughtResult> {
  const { escrowUid, wait, pollingInterval = 2 } = options
  const uid = { ...session.on, escrowUid }
  const unverified = options.unverified || options.confirm
  const query = { ...uid, ...exchangeOf(session, options), unverified }

  printProgress(wait ? 'Waiting for the result…' : 'Fetching the result…')
  for (;;) {
    // Read first, so that a verdict in the window's last block is not missed.
    const { status, verdictDeadline } = await getEscrow(session.publicClient, uid)
    const result = await getJobResult(session.publicClient, query)
    if (result) return result

    if (status === 'ended' || status === 'reclaimed') {
      throw new NotFoundError(`No result passed by ${formatTime(verdictDeadline)}.`, {
        details: status === 'ended' ? '`recourse job reclaim` repays the buyer.' : undefined,
      })
    }
    if (!wait) {
      throw new NotFoundError(`The job has no ${unverified ? '' : 'checked '}result yet.`, {
        details: '--wait waits for one.',
      })
    }
    await sleep(pollingInterval * 1000)
  }
}

/** Nothing is sent if the seller has been paid, even while this was under way. */
async function pay(
  { publicClient, on }: Session,
  walletClient: Client,
  { fulfillment: { escrowUid, fulfillmentUid, verdict } }: BoughtResult,
): Promise<Hash | undefined> {
  const uids = { ...on, escrowUid, fulfillmentUid }
  const isPaid = async () => (await getEscrow(publicClient, uids)).status === 'paid'
  if (await isPaid()) return undefined

  printProgress('Paying the seller…')
  // A pass can be collected even where a second commitment rules out a confirmation.
  return (verdict === 'pass' ? collect : confirm)(walletClient, uids).catch(
    async (error: unknown) => {
      if (!(await isPaid())) throw error
      return undefined
    },
  )
}
