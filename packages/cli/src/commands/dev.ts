import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { type Deployment, serializeAddressBook } from '@recourse/core'
import { Command, Option } from 'commander'
import { wholeNumber } from '../arguments.js'
import { durationFlag, HOUR } from '../duration.js'
import { JSON_FLAG, type OutputOptions, printProgress, printResult, table } from '../output.js'
import { runUntilStopped } from '../signals.js'
import { type StackOptions, startStack } from '../stack/stack.js'

export function devCommand(): Command {
  return new Command('dev')
    .description(
      'run a local chain with everything deployed, a facilitator, an arbiter and a sample merchant',
    )
    .option(...JSON_FLAG)
    .option(
      '--port <n>',
      "the chain's port; the servers take the next three, and 0 picks free ones",
      wholeNumber(0, 65_530),
      8545,
    )
    .option(
      ...durationFlag('--block-time', 'mine at this interval and not for each transaction', {
        min: 1,
        max: HOUR,
      }),
    )
    .option('--data-dir <dir>', "keep the chain and the servers' data here between runs")
    .addOption(
      new Option('--profile <name>', "make the RPC behave as this chain's does")
        .choices(['base', 'base-200ms'])
        .conflicts('blockTime'),
    )
    .addOption(
      new Option(
        '--network <name>',
        "take this network's chain id and USDC address; nothing reaches it (default: anvil)",
      ).choices(['anvil', 'base', 'base-sepolia']),
    )
    .action(dev)
}

async function dev(options: StackOptions & OutputOptions): Promise<void> {
  printProgress('Starting the chain and deploying the contracts…')
  const { devnet, facilitatorUrl, relayUrl, merchantUrl, arbiterUrl, close } =
    await startStack(options)
  const { rpcUrl, chainId, operators } = devnet
  const { payer, merchant, arbiter, sponsor } = devnet.accounts
  const { escrow } = devnet.deployment
  const usdc = devnet.usdc.address
  const { network = 'anvil' } = options
  const addressBook =
    network === 'anvil' ? undefined : writeAddressBook(devnet.deployment, options.dataDir)

  const summary = table([
    ['Chain', `${rpcUrl} (chain id ${chainId})`],
    ['Facilitator', facilitatorUrl],
    ['Sample merchant', `${merchantUrl}/weather`],
    ['Its route for tabs', `${merchantUrl}/tick`],
    ['Arbiter and console', arbiterUrl],
    ['Address book', addressBook],
    ['USDC', usdc],
    ['Escrow', escrow],
    ['Marketplace operator', operators.marketplace],
    ['Delivery operator', operators.delivery],
    ['Tab operator', operators.tab],
    ['Payer (USDC, no ETH)', `${payer.address}  ${payer.privateKey}`],
    ['Merchant (ETH)', `${merchant.address}  ${merchant.privateKey}`],
    ['Arbiter (ETH)', `${arbiter.address}  ${arbiter.privateKey}`],
    ['Sponsor (USDC and ETH)', `${sponsor.address}  ${sponsor.privateKey}`],
  ])
  const nextSteps = `These keys are public. To act as the payer, copy these lines into .env, in the folder that you work in:

NETWORK=${network}
RPC_URL=${rpcUrl}${addressBook ? `\nADDRESS_BOOK=${addressBook}` : ''}
RELAY_URL=${relayUrl}
PRIVATE_KEY=${payer.privateKey}

Then, in another terminal: recourse pay ${merchantUrl}/weather
To post a bounty or a job, use the sponsor's key as PRIVATE_KEY.
Press Ctrl+C to stop.`
  await runUntilStopped({ close }, () =>
    printResult(
      options,
      {
        rpcUrl,
        chainId,
        addressBook,
        usdc,
        escrow,
        operators,
        facilitatorUrl,
        merchantUrl,
        arbiterUrl,
        accounts: { payer, merchant, arbiter, sponsor },
      },
      `${summary}\n\n${nextSteps}`,
    ),
  )
}

/** Never in `deployments/`, where it could replace the book of the real network. */
function writeAddressBook(deployment: Deployment, dataDir: string | undefined): string {
  const folder = dataDir ?? mkdtempSync(join(tmpdir(), 'recourse-dev-'))
  if (!dataDir) process.once('exit', () => rmSync(folder, { recursive: true, force: true }))

  const path = resolve(folder, 'address-book.json')
  writeFileSync(path, `${JSON.stringify(serializeAddressBook(deployment), null, 2)}\n`)
  return path
}
