import { writeFile } from 'node:fs/promises'
import { resolve } from 'node:path'
import { text } from 'node:stream/consumers'
import { type ChainConfig, connect, getChainConfig, InvalidInputError } from '@recourse/core'
import { rpcUrlsSchema } from '@recourse/core/internal/chain'
import { describeError } from '@recourse/core/internal/format'
import { parseInput } from '@recourse/core/internal/input'
import { Command, InvalidArgumentError } from 'commander'
import { JSON_FLAG, type OutputOptions, printResult, printWarning, table } from '../output.js'
import { NETWORKS } from '../settings.js'

type NewClientOptions = OutputOptions & {
  privateKey: string
  network: ChainConfig
  rpcUrl?: string
  addressBook?: string
}

export function newClientCommand(): Command {
  return new Command('new-client')
    .description('write ./.env, which only you can read')
    .requiredOption(
      '--private-key, --privateKey <key>',
      "the account's key, or - to read it from standard input",
    )
    .requiredOption('--network <name>', NETWORKS, network)
    .option('--rpc-url <url>', "in place of the network's public endpoint")
    .option('--address-book <file>', 'the file that `recourse deploy` wrote')
    .option(...JSON_FLAG)
    .action(newClient)
}

async function newClient(options: NewClientOptions): Promise<void> {
  const { rpcUrl, addressBook } = options
  const { name: network, deployment } = options.network
  const privateKey = options.privateKey === '-' ? await text(process.stdin) : options.privateKey
  const { address } = connect({ network, privateKey }).walletClient.account

  const settings = [
    line('PRIVATE_KEY', `0x${privateKey.trim().replace(/^0x/i, '')}`),
    line('NETWORK', network),
    line('RPC_URL', rpcUrl && parseInput(rpcUrlsSchema, rpcUrl, '--rpc-url')),
    line('ADDRESS_BOOK', addressBook),
  ]
  const path = resolve('.env')
  await writeFile(path, settings.join(''), { flag: 'wx', mode: 0o600 }).catch(
    (cause: NodeJS.ErrnoException) => {
      throw new InvalidInputError(
        cause.code === 'EEXIST'
          ? `${path} already exists, and may hold another key. Move it away first.`
          : `Cannot write ${path}: ${describeError(cause)}.`,
        { cause },
      )
    },
  )

  if (!deployment && !addressBook)
    printWarning(`On ${network}, bounties and jobs also need ADDRESS_BOOK to be set.`)
  printResult(
    options,
    { path, address, network },
    table([
      ['Wrote', path],
      ['Account', address],
      ['Network', network],
    ]),
  )
}

function line(name: string, value: string | undefined): string {
  if (!value) return ''
  if (/^[\w./:-]+$/.test(value)) return `${name}=${value}\n`
  // Between single quotes, both dotenv and a shell take every other character as it is.
  if (!/['\p{Cc}]/u.test(value)) return `${name}='${value}'\n`
  throw new InvalidInputError(`${name} cannot hold a single quote or a control character.`)
}

function network(name: string): ChainConfig {
  try {
    return getChainConfig(name.trim())
  } catch (error) {
    throw new InvalidArgumentError(describeError(error))
  }
}
