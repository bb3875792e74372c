import { openTab, type Tab } from '@recourse/client'
import { authCaptureEscrowAbi, formatAmount, RecourseError } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import { hasNativeCurve } from '@recourse/core/internal/payment'
import type { Devnet } from '@recourse/devnet'
import type { Hash, TransactionReceipt } from 'viem'
import { printWarning } from '../output.js'
import type { Stack } from '../stack/stack.js'
import type { Narrator } from './narrator.js'

export type TabCost = { calls: number; milliseconds: number; transactions: number; gas: bigint }

const BUDGET = '2.00'
const CALLERS = 10
const CALLS_EACH = 100

export async function callsOnATab(
  { devnet, merchantUrl }: Stack,
  narrator: Narrator,
): Promise<TabCost> {
  await narrator.scene('5. A tab pays for many calls with one deposit')
  if (!hasNativeCurve())
    printWarning('The optional secp256k1 package did not load, so the calls will be slower.')

  const tab = await openTab({
    ...devnet.connect(devnet.accounts.payer),
    url: `${merchantUrl}/tick`,
    budget: BUDGET,
  })
  const { paymentHash } = tab.payment
  await narrator.step(`The payer signs a deposit of ${BUDGET} for tab ${formatHex(paymentHash)}`)

  const start = performance.now()
  await Promise.all(Array.from({ length: CALLERS }, () => callSequentially(tab)))
  const milliseconds = Math.round(performance.now() - start)
  const calls = tab.spending.requestCount
  await narrator.step(
    `${formatCount(calls)} calls to GET /tick, ${CALLERS} at a time, take ${formatCount(milliseconds)} ms`,
  )

  const { claim } = await tab.close()
  await narrator.step(
    `The tab settles at ${formatAmount(claim, devnet.usdc.decimals)}, and the rest goes back`,
  )

  const receipts = await receiptsOf(devnet, paymentHash)
  const gas = receipts.reduce((sum, { gasUsed }) => sum + gasUsed, 0n)
  await narrator.step(`In all: ${receipts.length} transactions and ${formatCount(gas)} gas`)
  return { calls, milliseconds, transactions: receipts.length, gas }
}

async function callSequentially(tab: Tab): Promise<void> {
  for (let call = 0; call < CALLS_EACH; call++) {
    const response = await tab.fetch('/tick')
    await response.arrayBuffer()
    if (!response.ok) throw new RecourseError(`/tick answered ${response.status}.`)
  }
}

/** Of each transaction that moved the tab's money. */
async function receiptsOf(
  { publicClient, deployment }: Devnet,
  paymentHash: Hash,
): Promise<TransactionReceipt[]> {
  const logs = await publicClient.getContractEvents({
    address: deployment.escrow,
    abi: authCaptureEscrowAbi,
    fromBlock: deployment.startBlock,
  })
  const hashes = logs
    .filter(({ topics }) => topics[1] === paymentHash)
    .map(({ transactionHash }) => transactionHash)
  return Promise.all(
    [...new Set(hashes)].map((hash) => publicClient.getTransactionReceipt({ hash })),
  )
}

function formatCount(count: number | bigint): string {
  return count.toLocaleString('en-US')
}
