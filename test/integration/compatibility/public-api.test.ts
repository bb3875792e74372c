// A failure here means that the public API has changed. Run `npm run api`, so that the change shows in review.
// Whether a change breaks a release is for released-api.test.ts to say.
import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import * as core from '@recourse/core'
import { createOracleApp } from '@recourse/oracle'
import { formatAbiItem } from 'abitype'
import { expect, test } from 'vitest'
import { commands } from '../../../packages/cli/src/commands/index.js'
import { openArbiter } from '../../support/arbiter.js'
import { useDevnet } from '../../support/chain.js'
import { ROOT } from '../../support/cli.js'
import { describeEntries } from '../../support/declarations.js'
import { entriesOf, libraries } from '../../support/packages.js'
import { openFacilitator } from '../../support/shop.js'
import { useWork } from '../../support/work.js'

const devnet = await useDevnet()
const { party, runOracle } = useWork(devnet)
const expectReport = (name, text) => expect.soft(text).toMatchFileSnapshot(join(ROOT, 'api', name))

test('the entries and their exports are those in the report', async () => {
  const reports = [...describeEntries(libraries.flatMap(entriesOf))].map(([specifier, text]) => [
    `${specifier.split('/').slice(1).join('-')}.txt`,
    text,
  ])

  for (const [name, text] of reports) await expectReport(`typescript/${name}`, text)
  // An entry that is gone would otherwise leave its report unread.
  const names = reports.map(([name]) => name)
  expect(names).toEqual(expect.arrayContaining(readdirSync(join(ROOT, 'api/typescript'))))
})

test('the ABIs are those in the report', async () => {
  const sections = Object.entries(core)
    .filter(([name]) => name.endsWith('Abi'))
    .map(([name, abi]) => [name, ...abi.map(formatAbiItem).sort()].join('\n  '))
    .sort()

  await expectReport('abis.txt', `${sections.join('\n\n')}\n`)
})

function describeCommand(command, parent) {
  const path = `${parent} ${command.name()}`
  const options = command.options.map(({ flags, mandatory, argChoices, defaultValue }) =>
    [
      flags,
      mandatory && 'required',
      argChoices?.join('|'),
      /string|number|bigint/.test(typeof defaultValue) && `default ${defaultValue}`,
    ]
      .filter(Boolean)
      .join('  '),
  )
  return [
    [`${path} ${command.usage()}`, ...options.sort()].join('\n  '),
    ...command.commands.flatMap((child) => describeCommand(child, path)),
  ]
}

test('the commands and their flags are those in the report', async () => {
  const loaded = await Promise.all(Object.values(commands).map((load) => load()))

  const sections = loaded.flatMap((command) => describeCommand(command, 'recourse'))
  await expectReport('cli.txt', `${sections.join('\n\n')}\n`)
})

test.for([
  ['facilitator', openFacilitator],
  ['arbiter', openArbiter],
])("the %s's routes are those in the report", async ([name, open]) => {
  const { url } = await open(devnet)

  const { paths, components } = await (await fetch(`${url}/openapi.json`)).json()

  const operations = Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, parts]) => [`${method.toUpperCase()} ${path}`, parts]),
  )
  const withoutProse = (key, value) =>
    /^(summary|description)$/.test(key) && typeof value === 'string' ? undefined : value
  const sections = [...operations, ['components', components ?? {}]].map(([title, parts]) =>
    [
      title,
      ...Object.entries(parts)
        .filter(([key, value]) => withoutProse(key, value))
        .map(([key, value]) => `${key}: ${JSON.stringify(value, withoutProse)}`),
    ].join('\n  '),
  )
  await expectReport(`${name}-routes.txt`, `${sections.join('\n\n')}\n`)
})

test("the oracle's routes are those in the report", async (context) => {
  const { routes } = createOracleApp(await runOracle(context, await party()))

  const own = routes.filter(({ method }) => method !== 'ALL')
  const lines = new Set(own.map(({ method, path }) => `${method} ${path}\n`))
  await expectReport('oracle-routes.txt', [...lines].join(''))
})
