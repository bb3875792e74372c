import { computePaymentInfoHash } from '@recourse/core'
import { expect, test } from 'vitest'
import { apiOf, caseBecomes, serveModel } from '../../support/arbiter.js'
import { DAY, HOUR, setUpParties, USDC, useDevnet } from '../../support/chain.js'
import { startCli } from '../../support/cli.js'
import { pauseMining } from '../../support/faults.js'
import { forward, gate, serveFetch } from '../../support/http.js'
import { startPostgres } from '../../support/postgres.js'
import { eventually } from '../../support/runtime.js'

const devnet = await useDevnet()

test('`recourse arbiter` takes disputes through each tier and each timeout, though it is killed in every one', {
  timeout: 300_000,
}, async (context) => {
  const DATABASE_URL = await startPostgres(context)
  const { accounts, pay, payer, balances } = await setUpParties(devnet)

  // The payer's note tells the stand-in what to do.
  let isStuck = true
  const model = await serveModel(({ messages }) => {
    const says = (word) => messages[1].content.includes(word)
    if (says('broken')) return new Response('', { status: 500 })
    return isStuck
      ? gate().opened
      : { ruling: 'split', payerBps: 5000, confidence: says('clear') ? 1 : 0.2, reasons: 'Half.' }
  })
  let server
  const url = await serveFetch((request) => forward(request, server.info.url))
  const env = {
    DATABASE_URL,
    RPC_URL: devnet.rpcUrl,
    PRIVATE_KEY: accounts.arbiter.privateKey,
    MODEL_URL: model.baseUrl,
    MODEL_NAME: 'judge',
  }
  async function restart(meanwhile = async () => {}) {
    await server?.stop('SIGKILL')
    await meanwhile()
    server = await startCli(
      ['arbiter', '--port=0', '--lease=2', '--auto-rule-limit=$10', `--public-url=${url}`],
      { env },
    )
  }
  context.onTestFinished(() => server.stop('SIGKILL'))
  const [asPayer, asMerchant, asReviewer] = ['payer', 'merchant', 'arbiter'].map((role) =>
    apiOf(devnet, url, accounts[role]),
  )
  const becomes = (name, fields) => caseBecomes(asPayer, keys[name], fields)

  // Requests that were made while it was down become cases.
  const keys = {}
  for (const name of ['agreed', 'clear', 'doubtful', 'broken']) {
    const paymentInfo = await pay()
    await payer.refund.request(paymentInfo)
    keys[name] = computePaymentInfoHash(paymentInfo, devnet.deployment)
  }
  await restart()
  for (const [name, key] of Object.entries(keys)) {
    await becomes(name, { stage: 'merchant' })
    await asPayer.addNote(key, name)
  }
  const offer = await asMerchant.respond(
    { key: keys.agreed, revision: 1n },
    {
      kind: 'concedePart',
      amount: USDC,
      message: 'A tenth?',
    },
  )
  await asMerchant.respond(
    { key: keys.doubtful, revision: 1n },
    { kind: 'redo', message: 'Again?' },
  )

  // Tier one: an offer is accepted after a restart, and the process dies with that ruling in the pool.
  await restart()
  const mining = await pauseMining(devnet)
  await asPayer.answer(offer, true)
  await mining.pooled()

  // Meanwhile the merchant's time runs out on two cases, and the payer's on one.
  await restart(async () => {
    await mining.resume()
    await devnet.warp(DAY)
  })
  await becomes('agreed', { outcome: 'ruled' })
  await eventually(() => expect(model.requests.length).toBeGreaterThanOrEqual(3))

  // Tier two: it dies while it waits for the model.
  await restart(async () => {
    isStuck = false
  })
  await becomes('clear', { outcome: 'ruled', decision: { by: 'evaluator' } })
  const { revision } = await becomes('doubtful', {
    stage: 'review',
    proposal: { amount: 5n * USDC },
  })

  // Tier three: a reviewer modifies one proposal, and nobody looks at the case whose evaluator has timed out.
  await asReviewer.rule([
    { key: keys.doubtful, amount: 2n * USDC, reasons: 'Less than half.', revision },
  ])
  await restart(() => devnet.warp(HOUR))
  await becomes('doubtful', { outcome: 'ruled', decision: { by: 'reviewer' } })
  await becomes('broken', { stage: 'review' })
  await restart(() => devnet.warp(5 * DAY))
  await becomes('broken', { outcome: 'silence' })

  expect(await balances()).toEqual({
    payer: (60n + 1n + 5n + 2n + 10n) * USDC,
    merchant: (9n + 5n + 8n) * USDC,
  })
  for (const name of ['agreed', 'clear', 'doubtful']) {
    const { timeline, onChainEvidence } = await asPayer.getCase(keys[name])
    expect([
      timeline.filter(({ type }) => type === 'executed').length,
      onChainEvidence.length,
    ]).toEqual([1, 1])
  }
})
