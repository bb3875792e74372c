import { homedir } from 'node:os'
import { join } from 'node:path'
import { InvalidArgumentError, Option } from 'commander'

export type WalletOptions = { policy?: string; dataDir?: string }

export const DEFAULT_POLICY = { perRequest: '0.10', perDay: '1.00' }

export function policyOption(): Option {
  const { perRequest, perDay } = DEFAULT_POLICY
  const help = `a spending policy in JSON (default: ${perRequest} a request and ${perDay} a day)`
  return new Option('--policy <file>', help).argParser(path)
}

export function dataDirOption(): Option {
  const help = 'where the ledger is kept; DATA_DIR does not apply (default: ~/.recourse)'
  return new Option('--data-dir <dir>', help).argParser(path)
}

/** The default is not under the working directory, or a `cd` would bring a new budget. */
export function dataFile({ dataDir }: WalletOptions, name: string): string {
  return join(dataDir ?? join(homedir(), '.recourse'), name)
}

/** An MCP host starts the command with no shell to expand a `~`. */
function path(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.')
  return /^~([/\\]|$)/.test(text) ? join(homedir(), text.slice(1)) : text
}
