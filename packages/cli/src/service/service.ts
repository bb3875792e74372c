import type { Deployment, Token } from '@recourse/core'
import { readToken } from '@recourse/core/internal/chain'
import { parseInput } from '@recourse/core/internal/input'
import { type GasOptions, openRuntime, type Runtime } from '@recourse/runtime'
import { type Cleanup, createLogger } from '@recourse/runtime/internal/service'
import { type Command, InvalidArgumentError } from 'commander'
import { type Address, type Client, parseGwei } from 'viem'
import * as z from 'zod'
import { addresses, wholeNumber } from '../arguments.js'
import { loadDeployment } from '../deployment.js'
import type { Environment } from '../environment.js'
import { JSON_FLAG, type OutputOptions, printProgress } from '../output.js'

export type ServiceOptions = OutputOptions & {
  dataDir?: string
  token?: Address[]
  maxFeeGwei?: bigint
  confirmations?: number
}

type ServiceConfig = {
  publicClient: Client
  walletClient: Client
  deployment: Deployment
  runtime: Runtime
  gas: GasOptions
  tokens: Token[] | undefined
}

const levelSchema = z.enum(['debug', 'info', 'warn', 'error', 'silent']).default('info')

/** The flags that every long-running command has. */
export function withRuntimeOptions(command: Command): Command {
  return command
    .option(...JSON_FLAG)
    .option(
      '--data-dir <dir>',
      'use PGlite in this folder (default: DATABASE_URL, or else DATA_DIR, or else .recourse)',
    )
    .option('--max-fee-gwei <gwei>', 'the most to pay for a unit of gas (default: 100)', gwei)
    .option(
      '--confirmations <n>',
      'blocks that must follow one before it is indexed. If not given, blocks of under 2 s get six seconds of them (default: 3, and 0 on anvil)',
      wholeNumber(0, 10_000),
    )
}

/** Those, and the tokens of a server that deals with payments. */
export function withServiceOptions(command: Command, tokens: 'one' | 'many' = 'many'): Command {
  return withRuntimeOptions(command).option(
    '--token <address>',
    `a token to serve in place of USDC${tokens === 'many' ? '; may be repeated' : ''}`,
    addresses,
  )
}

export async function openService(
  environment: Environment,
  options: ServiceOptions,
  cleanup: Cleanup,
): Promise<ServiceConfig> {
  const { publicClient, settings } = environment
  const { DATABASE_URL: databaseUrl, DATA_DIR: dataDir, LOG_LEVEL } = settings
  const logLevel = parseInput(levelSchema, LOG_LEVEL?.toLowerCase(), 'LOG_LEVEL')
  const walletClient = environment.wallet()
  const deployment = await loadDeployment(environment)
  const tokens =
    options.token && (await Promise.all(options.token.map((at) => readToken(publicClient, at))))

  // Standard error is for JSON lines when a program reads it.
  if (!options.json) printProgress('Opening the database…')
  const runtime = await openRuntime({
    ...(options.dataDir ? { dataDir: options.dataDir } : { databaseUrl, dataDir }),
    databaseConnections: settings.DATABASE_CONNECTIONS,
    databaseTimeoutSeconds: settings.DATABASE_TIMEOUT_SECONDS,
    migrationTimeoutSeconds: settings.MIGRATION_TIMEOUT_SECONDS,
    logger: createLogger(logLevel),
  })
  cleanup.add(runtime.close)

  const gas = { maxFeePerGas: options.maxFeeGwei }
  return { publicClient, walletClient, deployment, runtime, gas, tokens }
}

export function gwei(text: string): bigint {
  if (/^\d{1,9}(\.\d{1,9})?$/.test(text) && Number(text) > 0) return parseGwei(text)
  throw new InvalidArgumentError('It must be a number above zero, such as 0.5.')
}
