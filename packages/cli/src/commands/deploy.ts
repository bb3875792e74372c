import { copyFileSync, existsSync, mkdirSync, writeFileSync } from 'node:fs'
import { dirname } from 'node:path'
import { readJsonFile } from '@recourse/client/internal/files'
import {
  type DeployedOperator,
  type Deployment,
  deployDeliveryProtectionOperator,
  deployMarketplaceOperator,
  deployTabOperator,
  InvalidInputError,
  type OperatorKind,
  parseAddressBook,
  SilenceRule,
  serializeAddressBook,
} from '@recourse/core'
import { deployProtocol } from '@recourse/core/deploy'
import { hasCode, MULTICALL3, missingMulticall } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { Command, Option } from 'commander'
import type { Address, Client } from 'viem'
import { address, wholeNumber } from '../arguments.js'
import { readAddressBook } from '../deployment.js'
import { durationFlag, YEAR } from '../duration.js'
import { loadEnvironment } from '../environment.js'
import {
  JSON_FLAG,
  type OutputOptions,
  printProgress,
  printResult,
  printWarning,
  table,
} from '../output.js'
import { findStartBlock } from '../start-block.js'

type TermsOptions = {
  kind?: OperatorKind
  escrowPeriod?: number
  freeze?: number
  ruling?: number
  onSilence?: 'refund' | 'release'
  feeBps?: number
  feeRecipient?: Address
  arbiterFeeBps?: number
  recorder?: boolean
}
type DeployOptions = OutputOptions &
  TermsOptions & { out?: string; eas?: Address; arbiter?: Address }

const bps = wholeNumber(0, 10_000)

export function deployCommand(): Command {
  return new Command('deploy')
    .description(
      'deploy whatever the chain lacks and write the address book; with --arbiter, an operator too',
    )
    .option(...JSON_FLAG)
    .option(
      '--out <file>',
      'the address book (default: ADDRESS_BOOK, or deployments/<chain id>.json)',
    )
    .option('--eas <address>', "for bounties and jobs (default: the chain's public EAS)", address)
    .option('--arbiter <address>', 'deploy an operator with this arbiter', address)
    .addOption(
      new Option('--kind <kind>', "the operator's kind (default: marketplace)").choices([
        'marketplace',
        'delivery',
        'tab',
      ]),
    )
    .option(
      ...durationFlag('--escrow-period', 'how long a payment is held', {
        min: 0,
        max: YEAR,
        byDefault: '1d, or 1h for delivery',
      }),
    )
    .option(
      ...durationFlag('--freeze', 'what a freeze adds to the period', {
        min: 0,
        max: YEAR,
        byDefault: '1d',
      }),
    )
    .option(
      ...durationFlag('--ruling', "the arbiter's time to rule", {
        min: 0,
        max: YEAR,
        byDefault: '3d',
      }),
    )
    .addOption(
      new Option('--on-silence <outcome>', 'if the arbiter never rules (default: refund)').choices([
        'refund',
        'release',
      ]),
    )
    .option('--fee-bps <n>', "the operator's fee, in basis points (default: 0)", bps)
    .option('--fee-recipient <address>', 'who gets that fee', address)
    .option('--arbiter-fee-bps <n>', "the arbiter's fee, in basis points (default: 0)", bps)
    .option('--recorder', 'index payments on chain, which costs gas')
    .action(deploy)
}

async function deploy({ json, out, eas, arbiter, ...terms }: DeployOptions): Promise<void> {
  checkTerms(arbiter, terms)
  const environment = await loadEnvironment()
  const wallet = environment.wallet()
  const { settings, network } = environment
  const path = out ?? settings.ADDRESS_BOOK ?? `deployments/${network.chain.id}.json`
  // Only --out may replace another chain's book: in the settings, one more likely means a wrong NETWORK.
  const read = () =>
    out ? parseAddressBook(readJsonFile(out)) : readAddressBook(environment, path)
  const previous = existsSync(path) ? read() : undefined

  // The contracts do not need it to be deployed, so it may still be added afterwards.
  if (!(await hasCode(wallet, MULTICALL3))) printWarning(describeError(missingMulticall()))

  const deployment = await deployProtocol(wallet, {
    eas,
    onContract: ({ name, address, sent }) =>
      printProgress(`${sent ? 'Deployed' : 'Found'} ${name} at ${address}`),
  })
  const book = { ...deployment, startBlock: await startBlockOf(wallet, deployment, previous) }
  saveAddressBook(path, book, previous)
  const operator = arbiter && (await deployOperator(wallet, book, arbiter, terms))

  printResult(
    { json },
    { ...serializeAddressBook(book), addressBook: path, operator: operator?.operatorAddress },
    table([
      ['Address book', path],
      ['Escrow', book.escrow],
      ['Operator factory', book.operatorFactory],
      ['Work escrow', book.work?.escrowObligation ?? 'none, since this chain has no EAS'],
      ['Operator', operator?.operatorAddress],
    ]),
  )
}

function checkTerms(arbiter: Address | undefined, terms: TermsOptions): void {
  if (!arbiter && Object.keys(terms).length > 0)
    throw new InvalidInputError("An operator's terms need --arbiter.")
  if (
    terms.kind === 'delivery' &&
    (terms.freeze ?? terms.ruling ?? terms.onSilence) !== undefined
  ) {
    throw new InvalidInputError('A delivery operator has no --freeze, --ruling or --on-silence.')
  }
  if (Boolean(terms.feeBps) !== Boolean(terms.feeRecipient))
    throw new InvalidInputError('--fee-bps and --fee-recipient go together.')
}

const isSameDeployment = (one: Deployment, other: Deployment): boolean =>
  one.chainId === other.chainId && one.operatorFactory === other.operatorFactory

/** For contracts that were there already: what their book says, or else the chain's history. */
async function startBlockOf(
  client: Client,
  deployment: Deployment,
  previous: Deployment | undefined,
): Promise<bigint> {
  if (deployment.startBlock > 0n) return deployment.startBlock
  if (previous && isSameDeployment(previous, deployment) && previous.startBlock > 0n)
    return previous.startBlock

  const found = await findStartBlock(client, deployment)
  if (found === undefined) {
    printWarning(
      'The RPC did not say when the contracts were deployed, so startBlock is 0 and a search reads the whole chain. Run this again on an RPC that keeps old state.',
    )
  }
  return found ?? 0n
}

/** The book of another deployment is kept beside the new one. */
function saveAddressBook(path: string, book: Deployment, previous: Deployment | undefined): void {
  if (previous && !isSameDeployment(previous, book)) {
    const copy = `${path}.${previous.chainId}-${previous.operatorFactory}`
    copyFileSync(path, copy)
    printProgress(`${path} was the book of another deployment, and is kept as ${copy}`)
  }

  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, `${JSON.stringify(serializeAddressBook(book), null, 2)}\n`)
}

function deployOperator(
  wallet: Client,
  deployment: Deployment,
  arbiter: Address,
  terms: TermsOptions,
): Promise<DeployedOperator> {
  const shared = {
    deployment,
    arbiter,
    escrowPeriodSeconds: terms.escrowPeriod,
    operatorFeeBps: terms.feeBps,
    operatorFeeRecipient: terms.feeRecipient,
    arbiterFeeBps: terms.arbiterFeeBps,
    recorder: terms.recorder ? deployment.paymentIndexRecorder : undefined,
  }
  if (terms.kind === 'delivery') return deployDeliveryProtectionOperator(wallet, shared)

  const onArbiterSilence = terms.onSilence === 'release' ? SilenceRule.Release : SilenceRule.Refund
  return (terms.kind === 'tab' ? deployTabOperator : deployMarketplaceOperator)(wallet, {
    ...shared,
    freezeSeconds: terms.freeze,
    rulingSeconds: terms.ruling,
    onArbiterSilence,
  })
}
