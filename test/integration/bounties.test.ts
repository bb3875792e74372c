import { collect, getEscrow } from '@recourse/core/work'
import { expect, test } from 'vitest'
import { useDevnet } from '../support/chain.js'
import { testEngine } from '../support/engine.js'
import { cargo, custom, node, pytest } from '../support/projects.js'
import { REWARD, useWork } from '../support/work.js'

const devnet = await useDevnet()
const { runOracle, setUpBounty } = useWork(devnet)

test.for([
  ['Node', node],
  ['pytest', pytest],
  ['Cargo', cargo],
  ['a custom Dockerfile', custom],
])('a bounty for %s pays the solver of a signed commit', async ([, project], context) => {
  const { sponsor, judge, solver, solution, enter } = await setUpBounty(project)
  const oracle = await runOracle(context, judge, { engine: testEngine(context) })

  const entry = await enter(solver, solution.commit)
  expect(await oracle.reviewOf(entry)).toMatchObject({ verdict: 'pass', solver: solver.address })
  await collect(solver.walletClient, entry)

  expect([await sponsor.gain(), await solver.gain()]).toEqual([-REWARD, REWARD])
  expect(await getEscrow(devnet.publicClient, entry)).toMatchObject({ status: 'paid' })
})
