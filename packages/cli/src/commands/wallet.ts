import { type Budget, createWallet, type HistoryEntry } from '@recourse/client'
import { formatAmount } from '@recourse/core'
import { Command } from 'commander'
import { parseUnits } from 'viem'
import { wholeNumber } from '../arguments.js'
import { loadEnvironment } from '../environment.js'
import { columns, JSON_FLAG, type OutputOptions, printResult, table } from '../output.js'
import { LEDGER_FILE, readPolicy, walletConfig } from '../wallet/config.js'
import { dataDirOption, dataFile, policyOption, type WalletOptions } from '../wallet/flags.js'

const MAX_PURPOSE_LENGTH = 80

export function walletCommand(): Command {
  return new Command('wallet')
    .description("show the wallet's balance, what is left of its budget, and its payments")
    .addOption(policyOption())
    .addOption(dataDirOption())
    .option('--limit <n>', 'how many payments to list', wholeNumber(1, 1000), 20)
    .option(...JSON_FLAG)
    .action(show)
}

async function show(options: WalletOptions & OutputOptions & { limit: number }): Promise<void> {
  const policy = readPolicy(options)
  const environment = await loadEnvironment()
  const wallet = createWallet(await walletConfig(environment, policy, options))
  const { address, token } = wallet
  const [balance, budget] = await Promise.all([wallet.getBalance(), wallet.getBudget()])
  const history = await wallet.getHistory({ limit: options.limit })
  const network = environment.network.name
  const ledger = dataFile(options, LEDGER_FILE)

  const summary = table([
    ['Address', `${address} on ${network}`],
    ['Balance', `${formatAmount(balance, token.decimals)} USDC`],
    ['Policy', options.policy ?? 'none given, so the default caps apply'],
    ['Per request', `${budget.perRequest} USDC`],
    ['Spent in 24 h', `${budget.spent} USDC`],
    ['Budget left', describeRemaining(budget)],
    ['Ledger', ledger],
  ])
  const units = (text: string | undefined) => (text ? parseUnits(text, token.decimals) : null)
  const result = {
    address,
    network,
    token: token.address,
    balance,
    budget: Object.fromEntries(Object.entries(budget).map(([name, text]) => [name, units(text)])),
    ledger,
    history: history.map((entry) => ({
      ...entry,
      amount: units(entry.amount),
      spent: units(entry.spent),
    })),
  }
  printResult(options, result, `${summary}\n\n${describeHistory(history)}`)
}

function describeRemaining({ perDay, remaining }: Budget): string {
  return perDay ? `${remaining} of ${perDay} USDC` : 'no daily cap: the policy has no perDay'
}

function describeHistory(history: HistoryEntry[]): string {
  if (history.length === 0) return 'No payments yet.'
  const rows = history.map(({ at, amount, spent, status, scheme, paymentHash, url, receiver }) => [
    at.replace(/\.\d+/, ''),
    amount,
    spent,
    status,
    scheme,
    paymentHash,
    (url ?? receiver).slice(0, MAX_PURPOSE_LENGTH),
  ])
  return columns([['Time', 'Amount', 'Spent', 'Status', 'Scheme', 'Payment', 'To'], ...rows])
}
