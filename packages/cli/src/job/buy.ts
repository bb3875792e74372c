import { InvalidInputError } from '@recourse/core'
import { buyJob, loadJob, uploadJob } from '@recourse/oracle'
import { Command } from 'commander'
import type { Hash } from 'viem'
import { JSON_FLAG, type OutputOptions, printProgress, printResult } from '../output.js'
import { ESCROW_FLAG } from '../work/arguments.js'
import {
  exchangeOf,
  type GatewayOptions,
  type HostOptions,
  PRIVATE_HOSTS_FLAG,
  withExchangeOptions,
} from '../work/hosts.js'
import { openSession, openSigningSession } from '../work/session.js'
import {
  checkTerms,
  reportCreated,
  type TermsOptions,
  termsOf,
  withTermsOptions,
} from '../work/terms.js'

type BuyOptions = TermsOptions & HostOptions & GatewayOptions & { cid?: string; inline?: boolean }
type UploadOptions = OutputOptions & HostOptions & { escrowUid: Hash }

const PATH_HELP = 'a Dockerfile, a JSON or YAML spec, or a folder; all of it becomes public'

export function buyCommand(): Command {
  const command = new Command('buy')
    .description("lock a reward for a job's result")
    .argument('[path]', PATH_HELP)
    .option('--cid <cid>', 'in place of a path: a job that an oracle or a gateway has')
    .option('--inline', 'put the job itself on chain (default: if it fits in 8 KiB)')
    .option('--no-inline', 'put only its content id on chain, and hand the job to the oracles')
  return withExchangeOptions(withTermsOptions(command, '1d')).action(buy)
}

export function uploadCommand(): Command {
  return new Command('upload')
    .description("hand a job to its escrow's oracles again, if `buy` could not")
    .argument('<path>', PATH_HELP)
    .requiredOption(...ESCROW_FLAG)
    .option(...PRIVATE_HOSTS_FLAG)
    .option(...JSON_FLAG)
    .action(upload)
}

async function buy(path: string | undefined, options: BuyOptions): Promise<void> {
  const job = await jobOf(path, options.cid)
  const session = await openSigningSession()
  const exchange = exchangeOf(session, options)
  const reward = await checkTerms(session, options)

  printProgress(`Reaching the oracles, and locking ${reward}…`)
  const terms = await termsOf(session, options)
  const { inline } = options
  const bought = await buyJob(session.walletClient, { ...terms, ...exchange, job, inline })
  await reportCreated(session, options, bought, { reward })
}

async function jobOf(path: string | undefined, cid: string | undefined) {
  if (path !== undefined && cid === undefined) return loadJob(path)
  if (cid !== undefined && path === undefined) return { cid }
  throw new InvalidInputError("Give either the job's path or --cid.")
}

async function upload(path: string, options: UploadOptions): Promise<void> {
  const { escrowUid } = options
  const job = await loadJob(path)
  const session = await openSession()

  printProgress('Handing the job to the oracles…')
  const exchange = exchangeOf(session, options)
  await uploadJob(session.publicClient, { ...session.on, ...exchange, escrowUid, job })
  printResult(options, { escrowUid }, 'The oracles have the job.')
}
