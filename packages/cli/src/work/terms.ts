import { InvalidInputError } from '@recourse/core'
import { getChainTime } from '@recourse/core/internal/chain'
import { formatTime } from '@recourse/core/internal/format'
import { type CreatedEscrow, getEscrow } from '@recourse/core/work'
import type { Command } from 'commander'
import type { Address } from 'viem'
import { addresses, wholeNumber } from '../arguments.js'
import { currencyOf } from '../currency.js'
import { DAY, durationFlag } from '../duration.js'
import { JSON_FLAG, type OutputOptions, printResult, type Row, table } from '../output.js'
import { type Deadline, deadline, positiveUnits, TOKEN_FLAG, units } from './arguments.js'
import type { Session } from './session.js'
import { escrowRows } from './view.js'

export type TermsOptions = OutputOptions & {
  reward: bigint
  token?: Address
  oracle: Address[]
  quorum?: number
  oracleFee?: bigint
  bond?: bigint
  deadline?: Deadline
  verdictWindow?: number
}

/** The flags of a command that locks a reward. */
export function withTermsOptions(command: Command, defaultDeadline: string): Command {
  return command
    .requiredOption('--reward <units>', "in the token's smallest unit", positiveUnits)
    .option(...TOKEN_FLAG)
    .requiredOption('--oracle <address>', 'who judges; may be repeated, up to 16', addresses)
    .option('--quorum <n>', 'how many must pass it (default: a majority)', wholeNumber(1, 16))
    .option(
      '--oracle-fee <units>',
      'what each oracle earns with its first vote, in the smallest unit (default: 0)',
      units,
    )
    .option(
      '--bond <units>',
      'what a solver stakes, and forfeits by failing, in the smallest unit (default: 0)',
      units,
    )
    .option(
      '--deadline <time>',
      `a duration with a unit, a date, an ISO time with its zone, or Unix seconds (default: ${defaultDeadline})`,
      deadline,
    )
    .option(
      ...durationFlag('--verdict-window', "the oracles' time after the deadline", {
        min: 600,
        max: 90 * DAY,
        byDefault: '1d',
      }),
    )
    .option(...JSON_FLAG)
}

/** Refuses what needs no slow work to be refused, and returns the reward in words. */
export async function checkTerms(session: Session, options: TermsOptions): Promise<string> {
  const { oracle, quorum = 1, deadline, token = session.network.usdc.address } = options
  if (quorum > oracle.length)
    throw new InvalidInputError(`--quorum is ${quorum}, and --oracle names only ${oracle.length}.`)

  const now = await getChainTime(session.publicClient)
  if (deadline && 'at' in deadline && deadline.at <= now) {
    throw new InvalidInputError(
      `--deadline is ${formatTime(deadline.at)}, and the chain's time is already ${formatTime(now)}.`,
    )
  }
  return (await currencyOf(session, token)).format(options.reward)
}

/** The parameters that `createEscrow` and `buyJob` share. */
export async function termsOf({ publicClient, on }: Session, options: TermsOptions) {
  const { reward, token, oracle, quorum, oracleFee, bond, deadline, verdictWindow } = options
  return {
    ...{ ...on, amount: reward, token, oracles: oracle, quorum, oracleFee, bond },
    deadline:
      deadline &&
      ('at' in deadline ? deadline.at : (await getChainTime(publicClient)) + deadline.after),
    verdictSeconds: verdictWindow,
  }
}

/** Money is locked by now, so the UID is printed even if the RPC cannot show the escrow yet. */
export async function reportCreated(
  session: Session,
  options: TermsOptions,
  created: CreatedEscrow,
  more: object,
): Promise<void> {
  const { escrowUid, transactionHash } = created
  const escrow = await getEscrow(session.publicClient, { ...session.on, escrowUid }).catch(() => {})
  const text = table([
    ...(escrow
      ? escrowRows(escrow, await currencyOf(session, escrow.token))
      : [['Escrow', escrowUid] satisfies Row]),
    ['Transaction', transactionHash],
  ])
  printResult(options, { ...escrow, ...created, ...more }, text)
}
