import { InvalidInputError } from '@recourse/core'
import { describeError } from '@recourse/core/internal/format'
import {
  collect,
  type Escrow,
  fundOracleFees,
  getCredit,
  getEscrow,
  getFulfillment,
  reclaim,
  type SettledDeposit,
  settleDeposits,
  withdrawCredit,
} from '@recourse/core/work'
import { Command } from 'commander'
import type { Address, Hash } from 'viem'
import { address, hash } from '../arguments.js'
import { type Currency, currencyOf } from '../currency.js'
import {
  JSON_FLAG,
  type OutputOptions,
  printProgress,
  printResult,
  printWarning,
  type Row,
  table,
} from '../output.js'
import { ESCROW_FLAG, positiveUnits, TOKEN_FLAG } from './arguments.js'
import { openSigningSession, type Session } from './session.js'

type EscrowOptions = OutputOptions & { escrowUid: Hash }

const ACCOUNT_FLAG = ['--address <address>', 'who is owed (default: you)', address] as const

/** The commands that move an escrow's money, which are the same for bounties and jobs. */
export function payoutCommands(): Command[] {
  const onEscrow = (name: string) => new Command(name).requiredOption(...ESCROW_FLAG)
  return [
    onEscrow('collect')
      .description('pay the reward to a fulfillment that has passed')
      .requiredOption('--fulfillment-uid <uid>', "the fulfillment's UID", hash)
      .action(collectReward),
    onEscrow('reclaim')
      .description('repay the sponsor after the verdict window, if nothing passed')
      .action(reclaimReward),
    onEscrow('settle')
      .description('pay out the bonds and unearned oracle fees that are due to an account')
      .option(...ACCOUNT_FLAG)
      .action(settle),
    new Command('withdraw')
      .description('take a payout that could not be delivered, and was credited')
      .option(...TOKEN_FLAG)
      .option(...ACCOUNT_FLAG)
      .action(withdraw),
    onEscrow('add-fee')
      .description("add to the oracles' fee, as the sponsor")
      .requiredOption(
        '--oracle-fee <units>',
        "for each oracle, in the token's smallest unit",
        positiveUnits,
      )
      .action(addFee),
  ].map((command) => command.option(...JSON_FLAG))
}

async function openEscrow({ escrowUid }: EscrowOptions) {
  const session = await openSigningSession()
  const uid = { ...session.on, escrowUid }
  const escrow = await getEscrow(session.publicClient, uid)
  return { session, uid, escrow, currency: await currencyOf(session, escrow.token) }
}

async function collectReward(options: EscrowOptions & { fulfillmentUid: Hash }): Promise<void> {
  const { escrowUid, fulfillmentUid } = options
  const { session, uid, escrow, currency } = await openEscrow(options)
  const { solver } = await getFulfillment(session.publicClient, { ...uid, fulfillmentUid })

  printProgress('Collecting the reward…')
  const transactionHash = await collect(session.walletClient, { ...uid, fulfillmentUid })
  const credit = await warnOfCredit(session, escrow, solver, currency)

  const { token, amount } = escrow
  printResult(
    options,
    { escrowUid, fulfillmentUid, solver, token, amount, credit, transactionHash },
    table([
      ['Paid', `${currency.format(amount)} to ${solver}`],
      ['Transaction', transactionHash],
    ]),
  )
}

async function reclaimReward(options: EscrowOptions): Promise<void> {
  const { session, uid, escrow, currency } = await openEscrow(options)
  const { escrowUid, sponsor, token, amount } = escrow

  printProgress('Reclaiming the reward…')
  const transactionHash = await reclaim(session.walletClient, uid)
  const settled = await settleDeposits(session.walletClient, { ...uid, account: sponsor }).catch(
    (error: unknown) => {
      printWarning(`Bonds or fees may be left, for \`settle\` to pay out: ${describeError(error)}`)
      return []
    },
  )
  const credit = await warnOfCredit(session, escrow, sponsor, currency)

  printResult(
    options,
    { escrowUid, sponsor, token, amount, settled, credit, transactionHash },
    table([
      ['Repaid', `${currency.format(amount)} to ${sponsor}`],
      ['Transaction', transactionHash],
      ...depositRows(settled, currency),
    ]),
  )
}

async function settle(options: EscrowOptions & { address?: Address }): Promise<void> {
  const { session, uid, escrow, currency } = await openEscrow(options)
  const account = options.address ?? session.account

  printProgress('Looking for bonds and fees that are due…')
  const settled = await settleDeposits(session.walletClient, { ...uid, account })
  const credit = await warnOfCredit(session, escrow, account, currency)

  printResult(
    options,
    { escrowUid: escrow.escrowUid, account, token: escrow.token, settled, credit },
    table(depositRows(settled, currency)) || `No bond or fee is due to ${account} now.`,
  )
}

async function withdraw(options: OutputOptions & { token?: Address; address?: Address }) {
  const session = await openSigningSession()
  const { token = session.network.usdc.address, address: account = session.account } = options
  const { format } = await currencyOf(session, token)

  const amount = await withdrawCredit(session.walletClient, { ...session.on, token, account })
  printResult(
    options,
    { account, token, amount },
    amount > 0n ? `Paid ${format(amount)} to ${account}.` : `${account} is owed ${format(0n)}.`,
  )
}

async function addFee(options: EscrowOptions & { oracleFee: bigint }): Promise<void> {
  const { escrowUid, oracleFee: amount } = options
  const { session, uid, escrow, currency } = await openEscrow(options)
  const oracles = [...new Set(escrow.panels.flatMap((panel) => panel.oracles))]
  if (oracles.length === 0) throw new InvalidInputError(`Escrow ${escrowUid} names no oracle.`)

  printProgress('Funding the fee…')
  const transactionHash = await fundOracleFees(session.walletClient, { ...uid, oracles, amount })
  printResult(
    options,
    { escrowUid, oracles, amount, transactionHash },
    table([
      ...oracles.map((oracle): Row => ['Fee', `${currency.format(amount)} more for ${oracle}`]),
      ['Transaction', transactionHash],
    ]),
  )
}

function depositRows(settled: SettledDeposit[], { format }: Currency): Row[] {
  return settled.map(({ kind, amount, transactionHash }) => [
    kind === 'bond' ? 'Bond' : 'Unearned fee',
    `${format(amount)}, in ${transactionHash}`,
  ])
}

/** A payout that the token refuses does not fail its transaction. */
async function warnOfCredit(
  { publicClient, on }: Session,
  { token }: Escrow,
  account: Address,
  { format }: Currency,
): Promise<bigint> {
  const credit = await getCredit(publicClient, { ...on, token, account })
  if (credit > 0n) {
    printWarning(
      `${format(credit)} could not be delivered to ${account}, and is credited. \`withdraw --token ${token}\` tries again.`,
    )
  }
  return credit
}
