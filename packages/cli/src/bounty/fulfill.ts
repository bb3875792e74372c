import { InvalidInputError } from '@recourse/core'
import { formatTime } from '@recourse/core/internal/format'
import { type Escrow, fulfill, getEscrow, getFulfillments } from '@recourse/core/work'
import { checkSignature } from '@recourse/oracle'
import { Command } from 'commander'
import type { Hash } from 'viem'
import { currencyOf } from '../currency.js'
import {
  JSON_FLAG,
  type OutputOptions,
  printProgress,
  printResult,
  printWarning,
  table,
} from '../output.js'
import { interruptible } from '../signals.js'
import { ESCROW_FLAG, MAX_BOND_FLAG } from '../work/arguments.js'
import { type HostOptions, PRIVATE_HOSTS_FLAG, privateHostsOf } from '../work/hosts.js'
import { solverRisks } from '../work/risks.js'
import { openSigningSession, type SigningSession } from '../work/session.js'
import { MIRRORS_FLAG, REVISION_HELP, resolvePublicCommit } from './commit.js'

type FulfillOptions = OutputOptions &
  HostOptions & {
    escrowUid: Hash
    solutionRepo: string
    solutionCommit: string
    additionalHosts?: string[]
    verifyKey: boolean
    maxBond?: bigint
  }

export function fulfillCommand(): Command {
  return new Command('fulfill')
    .description('commit to a solution and reveal it; run it again if it is interrupted')
    .requiredOption(...ESCROW_FLAG)
    .requiredOption('--solution-repo <url>', 'where oracles fetch the solution')
    .requiredOption('--solution-commit <commit>', REVISION_HELP)
    .option(...MIRRORS_FLAG)
    .option('--no-verify-key', 'do not check first that a key of yours signed the commit')
    .option(...MAX_BOND_FLAG)
    .option(...PRIVATE_HOSTS_FLAG)
    .option(...JSON_FLAG)
    .action(fulfillBounty)
}

async function fulfillBounty(options: FulfillOptions): Promise<void> {
  const { escrowUid, maxBond = 0n } = options
  const session = await openSigningSession()
  const uid = { ...session.on, escrowUid }
  const escrow = await getEscrow(session.publicClient, uid)
  const { bond, verdictDeadline } = escrow
  if (escrow.kind !== 'bounty') throw new InvalidInputError(`Escrow ${escrowUid} is not a bounty.`)

  const warnings = await findWarnings(session, escrow)
  warnings.forEach(printWarning)
  const { format } = await currencyOf(session, escrow.token)
  if (bond > maxBond) {
    throw new InvalidInputError(`This bounty asks for a bond of ${format(bond)}.`, {
      details: `A failure forfeits it to the sponsor. If you trust the oracles, add --max-bond ${bond}.`,
    })
  }

  const commit = await interruptible((signal) => checkedCommit(session, options, signal))
  printProgress(`Committing to ${commit.hash}…`)
  const { fulfillmentUid } = await fulfill(session.walletClient, {
    ...uid,
    solution: { kind: 'bounty', commit },
    maxBond,
    onCommitted: () =>
      printProgress(
        'Committed. The reveal follows in a few blocks. If this stops, run it again with the same commit and hosts.',
      ),
  })

  const next = `recourse bounty collect --escrow-uid ${escrowUid} --fulfillment-uid ${fulfillmentUid}`
  printResult(
    options,
    { escrowUid, fulfillmentUid, commit, bond, verdictDeadline, warnings },
    table([
      ['Fulfillment', fulfillmentUid],
      ['Commit', commit.hash],
      ['Bond', bond > 0n && format(bond)],
      ['Verdict by', formatTime(verdictDeadline)],
      ['Once it passes', next],
    ]),
  )
}

async function findWarnings(session: SigningSession, escrow: Escrow): Promise<string[]> {
  const { publicClient, on, contracts, account } = session
  const warnings = solverRisks(contracts, escrow)
  const fulfillments = await getFulfillments(publicClient, { ...on, escrowUid: escrow.escrowUid })
  const passed = fulfillments.find(({ verdict }) => verdict === 'pass')
  if (passed && passed.solver !== account)
    warnings.push(`Fulfillment ${passed.fulfillmentUid} has passed, so no later one is paid.`)
  return warnings
}

async function checkedCommit(
  session: SigningSession,
  options: FulfillOptions,
  signal: AbortSignal,
) {
  const { publicClient, on, account } = session
  const { solutionRepo: repo, solutionCommit: revision, additionalHosts: mirrors } = options
  const remote = { allowPrivateHosts: privateHostsOf(session, options), signal }
  const commit = await resolvePublicCommit({ role: 'solution', repo, revision, mirrors }, remote)
  if (!options.verifyKey) return commit

  printProgress(`Checking the signature of ${commit.hash}…`)
  const signature = await checkSignature(publicClient, { ...on, ...remote, account, commit })
  if (signature.verified) return commit
  throw new InvalidInputError(`An oracle would fail this solution. ${signature.reason}`, {
    details: `Sign it with a key that \`register-key\` has registered for ${account}, or add --no-verify-key.`,
  })
}
