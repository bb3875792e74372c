import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { beforeAll, expect, test } from 'vitest'
import { ROOT } from '../support/cli.js'
import { entriesOf, libraries } from '../support/packages.js'
import { useConsumer } from './consumer.js'

const consumer = useConsumer()
const tarballs = readdirSync(join(ROOT, '.pack')).map((file) => join(ROOT, '.pack', file))
const tarballOf = (name) => tarballs.find((path) => path.includes(`/recourse-${name}-`))
const tool = (name) => join(ROOT, 'node_modules/.bin', name)
const installed = (name) =>
  JSON.parse(readFileSync(join(consumer.dir, 'node_modules/@recourse', name, 'package.json')))

beforeAll(() => consumer.install(...tarballs))

test('the tarballs alone give a command whose demo runs', () => consumer.expectDemoToRun())

test.for([...libraries, 'cli', 'contracts'])('publint finds nothing in %s', async (name) => {
  expect(await consumer.run(tool('publint'), 'run', '--strict', tarballOf(name))).toContain(
    'All good',
  )
})

test.for(libraries)('%s has the right types, and takes viem as a peer', async (name) => {
  await consumer.run(
    tool('attw'),
    '--profile',
    'esm-only',
    '--no-definitely-typed',
    tarballOf(name),
  )

  expect(installed(name).peerDependencies).toHaveProperty('viem')
  expect(installed(name).dependencies).not.toHaveProperty('viem')
})

test.for(['core', 'client', 'merchant', 'arbiter'])(
  "%s's main entry bundles for a browser, without its optional peers",
  async (name) => {
    const stdin = { contents: `export * from '@recourse/${name}'`, resolveDir: consumer.dir }

    const { errors } = await build({
      stdin,
      platform: 'browser',
      bundle: true,
      write: false,
      logLevel: 'silent',
    })

    expect(errors).toEqual([])
  },
)

test('with the optional peers, every entry loads', async () => {
  await consumer.install('express@5', '@modelcontextprotocol/sdk@1')
  const specifiers = libraries.flatMap(entriesOf).map(({ specifier }) => specifier)
  writeFileSync(
    join(consumer.dir, 'load.js'),
    `for (const name of process.argv.slice(2)) if (Object.keys(await import(name)).length > 0) console.log(name)`,
  )

  const loaded = await consumer.run('node', 'load.js', ...specifiers)

  expect(loaded.trimEnd().split('\n')).toEqual(specifiers)
})

test('a condition and an arbiter compile against the contracts package', async () => {
  cpSync(join(ROOT, 'examples/contracts'), join(consumer.dir, 'contracts'), { recursive: true })
  cpSync(join(ROOT, 'examples/foundry.toml'), join(consumer.dir, 'foundry.toml'))
  // EAS's package would install Hardhat, and only these files of it are needed.
  const eas = 'node_modules/@ethereum-attestation-service/eas-contracts/contracts'
  cpSync(join(ROOT, eas), join(consumer.dir, eas), { recursive: true })
  writeFileSync(
    join(consumer.dir, 'contracts/Lenient.sol'),
    `// SPDX-License-Identifier: MIT
    pragma solidity ^0.8.28;
    import {Attestation, IArbiter, Verdict} from "@recourse/contracts/obligations/arbiters/IArbiter.sol";
    contract Lenient is IArbiter {
      function checkStatement(Attestation calldata, bytes calldata, bytes32) external pure returns (Verdict) {
        return Verdict.Pass;
      }
    }`,
  )

  const solc = join(ROOT, 'script/solc.js')
  await consumer.run('node', join(ROOT, 'script/forge.js'), 'build', '--offline', '--use', solc)

  expect(readdirSync(join(consumer.dir, 'out'))).toEqual(
    expect.arrayContaining(['Lenient.sol', 'MaxAmountCondition.sol']),
  )
})
