import { type ChainConfig, connect, getChainConfig } from '@recourse/core'
import { splitRpcUrls } from '@recourse/core/internal/chain'
import { type Address, createPublicClient, http } from 'viem'
import { type OperatorPair, readOperatorPair } from '../operator/context.js'
import { readSettings, type Settings } from '../settings.js'
import {
  type Chain,
  examineChain,
  examineContracts,
  examineGas,
  examineRpc,
  examineToken,
} from './chain.js'
import {
  createCheckRunner,
  type Finding,
  fail,
  needs,
  ok,
  type RunCheck,
  type Verdict,
  warn,
} from './checklist.js'
import { examinePglite, examinePostgres } from './database.js'
import { examineDelegate, judgeOperator, type Parties } from './operator.js'
import { redact } from './redact.js'
import { examineArbiter, examineFacilitator, examineRelay } from './services.js'

export type ExamineOptions = {
  operator?: Address
  receiver?: Address
  signer?: Address
  token?: Address
  dataDir?: string
  maxFeeGwei?: bigint
  timeout?: number
}

type SetUp = { settings: Settings; network: ChainConfig }

const DEFAULT_TIMEOUT_SECONDS = 15
const RPC_MEND = 'Check RPC_URL, and run this again.'
const NO_CHAIN = needs('an RPC that serves the right chain')

/** Runs every check in turn. One that lacks what an earlier one failed to find is skipped. */
export async function examine(
  options: ExamineOptions,
  report: (finding: Finding) => void,
): Promise<void> {
  const { timeout = DEFAULT_TIMEOUT_SECONDS } = options
  const setUp = await createCheckRunner(timeout, report)(
    'settings',
    'Correct it in the environment or in .env. `recourse --help` lists the settings.',
    examineSettings,
  )
  if (!setUp) return

  const { settings, network } = setUp
  const rpcUrls = settings.RPC_URL ? splitRpcUrls(settings.RPC_URL) : []
  const run = createCheckRunner(timeout, (finding) =>
    report({ ...finding, message: redact(finding.message, settings, rpcUrls) }),
  )

  const parties = await run('key', "Set PRIVATE_KEY to the server's key.", () =>
    examineKey(setUp, options),
  )
  const chain = await findChain(run, network, rpcUrls)
  const deployment = await run('contracts', 'Check ADDRESS_BOOK and RPC_URL.', () =>
    chain ? examineContracts(chain, settings) : NO_CHAIN,
  )
  const token = await run('token', 'Check NETWORK, and the address after --token.', () =>
    chain ? examineToken(chain, options.token) : NO_CHAIN,
  )
  const pair = await run<OperatorPair>(
    'operator',
    'Give --operator the address that `recourse deploy --arbiter ADDRESS` printed, on this chain.',
    async () => {
      if (!options.operator)
        return warn(
          'None is named, so nothing is checked against it.',
          "Give --operator the paywall's operator.",
        )
      if (!chain || !deployment) return needs('the contracts')
      const value = await readOperatorPair(chain.publicClient, deployment, options.operator)
      return { ...judgeOperator(value, parties?.receiver), value }
    },
  )
  await checkDelegates(run, chain, pair, parties)
  await run('gas', RPC_MEND, () => {
    if (!chain) return NO_CHAIN
    return parties ? examineGas(chain, parties.key, options.maxFeeGwei) : needs('the key')
  })

  const { DATABASE_URL, DATA_DIR, FACILITATOR_URL, RELAY_URL, ARBITER_URL } = settings
  await run(
    'database',
    'Check DATABASE_URL, and that PostgreSQL runs and lets this machine in.',
    () =>
      DATABASE_URL && !options.dataDir
        ? examinePostgres(DATABASE_URL, timeout)
        : examinePglite(options.dataDir ?? DATA_DIR ?? '.recourse'),
  )
  await run('facilitator', 'Check FACILITATOR_URL, and that the facilitator runs.', (signal) => {
    if (!FACILITATOR_URL)
      return ok('FACILITATOR_URL is not set, so the paywall settles with its own key.')
    const facilitator = { url: FACILITATOR_URL, apiKey: settings.FACILITATOR_API_KEY }
    return examineFacilitator(facilitator, network, pair?.operators ?? [], signal)
  })
  await run('relay', 'Check RELAY_URL, and that its facilitator runs.', (signal) =>
    RELAY_URL
      ? examineRelay(RELAY_URL, network, signal)
      : warn(
          'There is none, so a payer needs ETH to dispute.',
          "Set RELAY_URL, and the paywall's `relayUrl`, to a facilitator's /relay.",
        ),
  )
  await run('arbiter', "Check ARBITER_URL, and that the arbiter's service runs.", (signal) =>
    ARBITER_URL
      ? examineArbiter(ARBITER_URL, { network, deployment, terms: pair?.terms, token }, signal)
      : warn(
          "No service is named, so payers' reasons and deliveries do not reach the arbiter.",
          "Set ARBITER_URL, and the paywall's `arbiterUrl`, to its service.",
        ),
  )
}

function examineSettings(): Verdict<SetUp> {
  const settings = readSettings()
  const network = getChainConfig(settings.NETWORK)
  return { ...ok(`The network is ${network.name}.`), value: { settings, network } }
}

function examineKey({ settings, network }: SetUp, options: ExamineOptions): Verdict<Parties> {
  const privateKey = settings.PRIVATE_KEY
  if (!options.signer && !privateKey)
    return fail(
      'PRIVATE_KEY is not set.',
      "Set it to the server's key, or give that key's address as --signer.",
    )

  const key =
    options.signer ?? connect({ network: network.name, privateKey }).walletClient.account.address
  const { receiver = key } = options
  return {
    ...ok(`The server signs as ${key}${receiver === key ? '' : `, for ${receiver}`}.`),
    value: { key, receiver },
  }
}

/** Checks each endpoint, since a server may fail over to any, and returns the first that is good. */
async function findChain(
  run: RunCheck,
  network: ChainConfig,
  urls: string[],
): Promise<Chain | undefined> {
  let found: Chain | undefined
  for (const [index, url] of (urls.length > 0 ? urls : [undefined]).entries()) {
    const suffix = urls.length > 1 ? ` ${index + 1}` : ''
    const chain = {
      network,
      publicClient: createPublicClient({ chain: network.chain, transport: http(url) }),
    }
    const answers = await run(`rpc${suffix}`, RPC_MEND, () => examineRpc(chain, url))
    const isRight = await run(`chain${suffix}`, RPC_MEND, () =>
      answers ? examineChain(chain) : needs('that RPC'),
    )
    if (isRight) found ??= chain
  }
  return found
}

async function checkDelegates(
  run: RunCheck,
  chain: Chain | undefined,
  pair: OperatorPair | undefined,
  parties: Parties | undefined,
): Promise<void> {
  for (const [index, name] of ['delegate', 'tab delegate'].entries()) {
    await run(name, RPC_MEND, () => {
      if (!chain || !pair) return needs('the operator')
      if (!parties) return needs('the key')
      const operator = pair.operators[index]
      if (!operator) return needs('a marketplace operator, since only that has a tab operator')
      return examineDelegate(chain.publicClient, pair.terms.operatorAddress, operator, parties)
    })
  }
}
