// Gas of whole transactions, from anvil receipts. docs/performance.md has the method.
import { createArbiterClient } from '@recourse/arbiter'
import { createEscrowFetch, createPayerClient } from '@recourse/client'
import {
  authCaptureEscrowAbi,
  computePaymentInfoHash,
  deployMarketplaceOperator,
  deployTabOperator,
} from '@recourse/core'
import { collect, createEscrow, fulfill, vote } from '@recourse/core/work'
import { startDevnet } from '@recourse/devnet'
import { createMerchantClient } from '@recourse/merchant'
import { createPaywall } from '@recourse/merchant/server'
import { openRuntime } from '@recourse/runtime'
import { decodePaymentResponseHeader } from '@x402/core/http'
import { sha256, zeroAddress } from 'viem'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'

const ONE_USDC = 1_000_000n
const BATCH = 50
const CID = 'bafkreifzjut3te2nhyekklss27nh3k72ysco7y32koao5eei66wof36n5e'

/** x402r's, and Alkahest's for the bounty. */
const peers = {
  happyPath: 325_121,
  happyPathWithFee: 365_007,
  batchedEach: 325_121,
  disputePath: 749_942,
  deployOperator: 8_655_981,
  bountyLifecycle: 1_557_444,
}
const budgets = {
  happyPath: 245_000,
  happyPathWithFee: 258_000,
  batchedEach: 140_000,
  disputePath: 275_000,
  deployOperator: 200_000,
  loneAuthorize: 170_000,
  tabLifecycle: 350_000,
  bountyLifecycle: 1_100_000,
}
const MAX_OVER_BARE_ESCROW = 32_000

const devnet = await startDevnet()
const { accounts, deployment, publicClient } = devnet
const payerAccount = await devnet.createAccount({ usdc: '1000', eth: '10' })
const sender = devnet.connect(accounts.facilitator)

async function gasOf(...hashes) {
  const receipts = await Promise.all(
    [...new Set(hashes)].map((hash) => publicClient.waitForTransactionReceipt({ hash })),
  )
  return receipts.reduce((sum, { gasUsed }) => sum + Number(gasUsed), 0)
}

function hashesOf(results) {
  return results.map((result) => {
    if (!result.ok) throw result.error
    return result.transactionHash
  })
}

/** An operator in the steady state: its token store exists and holds a payment, and every recipient has a balance. */
async function warmOperator(terms = {}) {
  const arbiter = accounts.arbiter.address
  const { operatorAddress } = await deployMarketplaceOperator(sender.walletClient, {
    arbiter,
    ...terms,
  })
  const payer = createPayerClient({ ...devnet.connect(payerAccount), operatorAddress })
  const anyone = createMerchantClient({ ...sender, operatorAddress })
  const sign = async () =>
    payer.payment.sign(
      await payer.payment.create({ receiver: accounts.merchant.address, amount: ONE_USDC }),
    )

  const [first, second] = [await sign(), await sign()]
  hashesOf(await anyone.payment.authorizeMany([first, second]))
  await payer.payment.release(first.paymentInfo)
  return { operatorAddress, payer, anyone, sign }
}

async function happyPath({ anyone, sign }) {
  const authorization = await sign()
  const authorized = await anyone.payment.authorize(authorization)
  await devnet.warp(2 * 86_400)
  return gasOf(authorized, await anyone.payment.release(authorization.paymentInfo))
}

async function batchedEach({ anyone, sign }) {
  const authorizations = []
  while (authorizations.length < BATCH) authorizations.push(await sign())
  const authorized = await anyone.payment.authorizeMany(authorizations)
  await devnet.warp(2 * 86_400)
  const released = await anyone.payment.releaseMany(authorizations.map((item) => item.paymentInfo))
  return Math.round((await gasOf(...hashesOf([...authorized, ...released]))) / BATCH)
}

async function disputePath({ operatorAddress, payer, anyone, sign }) {
  const arbiter = createArbiterClient({ ...devnet.connect(accounts.arbiter), operatorAddress })
  const authorization = await sign()
  const { paymentInfo } = authorization
  await anyone.payment.authorize(authorization)
  return gasOf(
    await payer.freeze.freeze(paymentInfo),
    await payer.refund.request(paymentInfo),
    await payer.evidence.submit(paymentInfo, CID),
    await arbiter.payment.refundInEscrow(paymentInfo),
  )
}

/** An account as the operator, calling the escrow itself. */
async function bareEscrow({ sign }) {
  const escrow = { address: deployment.escrow, abi: authCaptureEscrowAbi }
  const send = async (functionName, args) =>
    gasOf(await sender.walletClient.writeContract({ ...escrow, functionName, args }))

  async function authorize() {
    const info = {
      ...(await sign()).paymentInfo,
      operator: accounts.facilitator.address,
      feeReceiver: zeroAddress,
    }
    const gas = await send('authorize', [
      info,
      ONE_USDC,
      deployment.erc3009Collector,
      await signTransfer(info),
    ])
    return { gas, capture: () => send('capture', [info, ONE_USDC, 0n, zeroAddress]) }
  }

  await authorize()
  await (await authorize()).capture()
  const { gas, capture } = await authorize()
  return gas + (await capture())
}

function signTransfer(info) {
  const { name, version, address } = devnet.usdc
  const fields = {
    from: 'address',
    to: 'address',
    value: 'uint256',
    validAfter: 'uint256',
    validBefore: 'uint256',
    nonce: 'bytes32',
  }
  return devnet.connect(payerAccount).walletClient.signTypedData({
    domain: { name, version, chainId: devnet.chainId, verifyingContract: address },
    types: {
      ReceiveWithAuthorization: Object.entries(fields).map(([name, type]) => ({ name, type })),
    },
    primaryType: 'ReceiveWithAuthorization',
    message: {
      from: info.payer,
      to: deployment.erc3009Collector,
      value: info.maxAmount,
      validAfter: 0n,
      validBefore: BigInt(info.preApprovalExpiry),
      nonce: computePaymentInfoHash({ ...info, payer: zeroAddress }, deployment),
    },
  })
}

/** What one request to a paywall costs, on the sample merchant's operator and at its price. */
async function loneAuthorize() {
  const runtime = await openRuntime({ dataDir: false })
  const paywall = await createPaywall({
    runtime,
    keeper: false,
    ...devnet.connect(accounts.merchant),
    operatorAddress: devnet.operators.marketplace,
  })
  const fetch = paywall.protect({ price: '$0.01' }, () => Response.json({}))
  const response = await createEscrowFetch({ ...devnet.connect(accounts.payer), fetch })(
    'http://merchant.test/',
  )
  await response.arrayBuffer()
  await paywall.close()
  await runtime.close()
  return gasOf(decodePaymentResponseHeader(response.headers.get('PAYMENT-RESPONSE')).transaction)
}

async function deployOperator() {
  const terms = {
    arbiter: accounts.arbiter.address,
    operatorFeeBps: 50,
    operatorFeeRecipient: accounts.merchant.address,
  }
  return gasOf((await deployMarketplaceOperator(sender.walletClient, terms)).transactionHash)
}

/** A deposit of 1 USDC, of which 750 requests at a tenth of a cent are claimed. Only the last voucher goes on chain. */
async function tabs() {
  const terms = { arbiter: accounts.arbiter.address }
  const { operatorAddress } = await deployTabOperator(sender.walletClient, terms)
  const payer = createPayerClient({ ...devnet.connect(payerAccount), operatorAddress })
  const merchant = createMerchantClient({ ...devnet.connect(accounts.merchant), operatorAddress })
  const voucherKey = privateKeyToAccount(generatePrivateKey())
  const total = 750_000n

  async function open() {
    const { timestamp } = await publicClient.getBlock()
    const tab = { voucherKey: voucherKey.address, closeBy: Number(timestamp) + 86_400 }
    const receiver = accounts.merchant.address
    const info = await payer.payment.create({ receiver, amount: ONE_USDC, tab })
    return { info, opened: await merchant.payment.authorize(await payer.payment.sign(info)) }
  }

  async function settled() {
    const { info, opened } = await open()
    return gasOf(
      opened,
      await merchant.tab.settle(info, await payer.tab.signSettlement(info, total)),
    )
  }

  await open()
  await settled()
  const tabSettled = await settled()
  const { info, opened } = await open()
  const voucher = await payer.tab.signVoucher(info, { voucherKey, total, sequence: 750n })
  const closed = await merchant.tab.close(info, voucher)
  await devnet.warp(2 * 86_400)
  return {
    tabLifecycle: await gasOf(opened, closed, await merchant.payment.release(info)),
    tabSettled,
  }
}

/** Every transaction from the approval to the payout, with one oracle and one URL a side. */
async function bountyLifecycle() {
  const sponsor = devnet.connect(payerAccount).walletClient
  const solver = devnet.connect(accounts.merchant).walletClient
  const oracle = devnet.connect(accounts.arbiter).walletClient
  const commit = (name) => ({
    hash: sha256(Buffer.from(name)).slice(2, 42),
    hosts: [`https://git.example.com/some-organisation/${name}.git`],
  })
  const task = { kind: 'bounty', tests: commit('project-tests') }
  const open = () =>
    createEscrow(sponsor, { task, amount: ONE_USDC, oracles: [oracle.account.address] })

  async function lifecycle() {
    const { escrowUid } = await open()
    const solution = { kind: 'bounty', commit: commit('project-solution') }
    const uids = { escrowUid, ...(await fulfill(solver, { escrowUid, solution })) }
    await vote(oracle, { ...uids, verdict: 'pass', logHash: sha256('0x00') })
    await collect(solver, uids)
  }

  await open()
  await lifecycle()
  const head = () => publicClient.getBlockNumber({ cacheTime: 0 })
  const start = await head()
  await lifecycle()

  const hashes = []
  for (let blockNumber = await head(); blockNumber > start; blockNumber--)
    hashes.push(...(await publicClient.getBlock({ blockNumber })).transactions)
  return gasOf(...hashes)
}

const free = await warmOperator()
const withFee = await warmOperator({
  operatorFeeBps: 100,
  operatorFeeRecipient: accounts.facilitator.address,
})
const gas = {
  bareEscrow: await bareEscrow(free),
  happyPath: await happyPath(free),
  happyPathWithFee: await happyPath(withFee),
  batchedEach: await batchedEach(free),
  disputePath: await disputePath(free),
  deployOperator: await deployOperator(),
  loneAuthorize: await loneAuthorize(),
  ...(await tabs()),
  bountyLifecycle: await bountyLifecycle(),
}
await devnet.close()

const cell = (value) => (value?.toLocaleString('en-US') ?? '').padStart(11)
console.log(`${''.padEnd(17)}${['Recourse', 'budget', 'peer', 'share'].map(cell).join('')}`)
for (const [key, value] of Object.entries(gas)) {
  const share = peers[key] && `${Math.round((100 * value) / peers[key])}%`
  console.log(`${key.padEnd(17)}${[value, budgets[key], peers[key], share].map(cell).join('')}`)
}
const overhead = gas.happyPath - gas.bareEscrow
console.log(
  `\nThe operator adds ${cell(overhead).trim()} to the bare escrow. One final x402 \`exact\` payment is 86,108.`,
)

const over = Object.keys(budgets).filter((key) => gas[key] > budgets[key])
if (overhead > MAX_OVER_BARE_ESCROW) over.push('the overhead on the bare escrow')
if (over.length > 0) {
  console.error(`Over budget: ${over.join(', ')}`)
  process.exitCode = 1
}
if (process.argv.includes('--json')) console.log(JSON.stringify(gas))
