import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createEscrow } from '@recourse/core/work'
import { expect, test } from 'vitest'
import { DAY, USDC, useDevnet } from '../../support/chain.js'
import { cliAs } from '../../support/cli.js'
import { testEngine } from '../../support/engine.js'
import { folderOf } from '../../support/folders.js'
import { eventually, seedDataDir } from '../../support/runtime.js'

const devnet = await useDevnet()
const POLL = '--polling-interval=100ms'

async function party(group = 'job') {
  return cliAs(group, devnet, await devnet.createAccount({ usdc: '100', eth: '10' }))
}

async function startOracle(...flags) {
  const oracle = await party('bounty')
  seedDataDir(join(oracle.cwd, '.recourse'))
  await oracle.start('server', '--port=0', ...flags)
  return ['--oracle', oracle.address]
}

test('a folder goes from buy to result, and its seller is paid', async (context) => {
  testEngine(context)
  const [buyer, seller] = [await party(), await party()]
  const oracle = await startOracle(POLL)
  const job = folderOf({
    'job.yaml': 'image: busybox\ncommand: sort words | tee /output/sorted\n',
    words: 'pear\napple\n',
  })

  const { escrowUid, query } = await buyer.json(
    'buy',
    job,
    '--no-inline',
    '--reward=2000000',
    ...oracle,
  )
  expect(query).toMatch(/^baf/)
  const uid = ['--escrow-uid', escrowUid]
  expect(await buyer.error('result', ...uid)).toMatch(/no checked result yet/)
  await buyer.json('upload', job, ...uid)

  const [sale, result] = await Promise.all([
    seller.json('sell', ...uid, ...oracle, POLL),
    buyer.json('result', ...uid, '--wait', '--out=result', '--polling-interval=500'),
  ])
  expect(sale.stage).toBe('paid')
  expect(result).toMatchObject({ verdict: 'pass', exitCode: 0, stdout: 'apple\npear\n' })
  expect(readFileSync(join(buyer.cwd, 'result/output/sorted'), 'utf8')).toBe('apple\npear\n')
  expect(await devnet.balanceOf(seller.address)).toBe(102n * USDC)
})

test("the buyer's confirmation pays a seller's agent before the oracle has voted", async (context) => {
  testEngine(context)
  const [buyer, seller] = [await party(), await party()]
  const oracle = await startOracle('--polling-interval=1h')
  const job = folderOf({ Dockerfile: 'FROM busybox\nCMD ["printf", "a\\\\033[2Jb"]\n' })

  const [agent, { escrowUid }] = await Promise.all([
    seller.start('sell', ...oracle, POLL),
    buyer.json('buy', join(job, 'Dockerfile'), '--reward=1000000', ...oracle),
  ])
  const stages = () => agent.later().map(({ stage }) => stage)
  await eventually(() => expect(stages()).toContain('submitted'))
  const { stdout, stderr } = await buyer.run('result', '--escrow-uid', escrowUid, '--confirm')

  expect(stderr).toMatch(/warning: The oracles have not passed/)
  expect(stdout).toMatch(/Paid in +0x\w+\nStandard output\n {4}a\[2Jb\n$/)
  expect(await devnet.balanceOf(seller.address)).toBe(101n * USDC)
  await eventually(() => expect(stages()).toEqual(['running', 'submitted', 'paid']))
  expect(await agent.stop()).toBe(0)
})

test('nothing is locked for an oracle that is not there, and an unsold job is reclaimed', async () => {
  const buyer = await party()
  const oracles = [devnet.accounts.arbiter.address]
  const terms = ['--reward=1', '--oracle', ...oracles]
  const job = folderOf({ 'job.json': '{ "image": "busybox" }' })
  expect(await buyer.error('buy', job, ...terms)).toMatch(/has published no URL/)
  expect(await buyer.error('buy', ...terms)).toMatch(/path or --cid/)

  const task = { kind: 'job', query: 'FROM busybox' }
  const { walletClient } = devnet.connect(buyer)
  const { escrowUid } = await createEscrow(walletClient, { task, amount: USDC, oracles })
  const uid = ['--escrow-uid', escrowUid]
  expect(await buyer.error('sell', ...uid, '--oracle', buyer.address)).toMatch(/declined.*trusted/)

  await devnet.warp(3 * DAY)
  expect(await buyer.error('result', ...uid, '--wait')).toMatch(/No result passed.*reclaim/)
  await buyer.json('reclaim', ...uid)
  expect(await devnet.balanceOf(buyer.address)).toBe(100n * USDC)
})

test('what a buyer wrote steers neither a terminal nor a spreadsheet', async () => {
  const buyer = await party()
  const task = { kind: 'job', query: '\u001b=1+1,"x"\n\u009b2J\u202e' }
  const terms = { task, amount: USDC, oracles: [buyer.address] }
  await createEscrow(devnet.connect(buyer).walletClient, terms)

  const [table, csv, json] = await Promise.all(
    ['--verbose', '--format=csv', '--json'].map(
      async (flag) => (await buyer.run('list', flag)).stdout,
    ),
  )
  expect([table, csv, json].join('').replaceAll('\n', '')).not.toMatch(/\p{C}/u)
  expect(table).toMatch(/^Job +=1\+1,"x" 2J$/m)
  expect(csv).toContain(`,"'=1+1,""x"" 2J",`)
  expect(JSON.parse(json)).toMatchObject([{ amount: '1000000', task }])
})
