// A failure here means that a program written against a release would break. Mend the code: no command mends this test.
import { join } from 'node:path'
import * as core from '@recourse/core'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { abiBreaks, describeAbis } from '../../support/release/abis.js'
import { commandBreaks, describeCommands, loadCommands } from '../../support/release/commands.js'
import { describeContracts } from '../../support/release/contracts.js'
import { loadDeclarations } from '../../support/release/declaration-files.js'
import { exportBreaks } from '../../support/release/export-breaks.js'
import { API, readJson, releases } from '../../support/release/folders.js'
import { openApiBreaks, routeListBreaks } from '../../support/release/route-breaks.js'
import { describeServers } from '../../support/release/servers.js'

const devnet = await useDevnet()

/** A program gets these from us, and at most hands them back. So a new field on one is not a new duty for it. */
const madeByUs = [
  ...['Arbiter', 'Engine', 'Facilitator', 'Forwarder', 'Keeper', 'Oracle', 'Paywall', 'Runtime'],
  // What we hand to an evaluator, which may pass it on to one of ours.
  ...['Delivery', 'Dispute', 'EvaluatorOptions'],
]

/** These list our contracts, their errors and their events, so they grow with each new contract or ABI entry. */
const openUnions = ['Revert', 'OperatorEvent', '.onContract(contract).name']

describe.for(releases())('release %s', (version) => {
  const read = (name) => readJson(API, version, name)

  test('keeps its entries, exports and types', () => {
    const declarations = loadDeclarations(join(API, version, 'typescript'))

    expect(exportBreaks(declarations, { madeByUs, openUnions })).toEqual([])
  })

  test('keeps its ABI entries', () => {
    expect(abiBreaks(read('abis.json'), describeAbis(core))).toEqual([])
  })

  test('keeps its commands and flags', async () => {
    expect(commandBreaks(read('cli.json'), describeCommands(await loadCommands()))).toEqual([])
  })

  test('keeps its routes', async () => {
    const servers = await describeServers(devnet)

    const breaks = Object.entries(read('routes.json')).flatMap(([name, { routes, openApi }]) =>
      [
        ...(routes ? routeListBreaks(routes, servers[name].routes) : []),
        ...(openApi ? openApiBreaks(openApi, servers[name].openApi) : []),
      ].map((text) => `${name}: ${text}`),
    )

    expect(breaks).toEqual([])
  })

  test('keeps the bytecode of its operators, factory, recorder and escrow', async () => {
    const derived = await describeContracts(devnet)

    const breaks = Object.entries(read('contracts.json')).flatMap(([group, pins]) =>
      Object.entries(pins)
        .filter(([name, pin]) => derived[group][name] !== pin)
        .map(([name, pin]) => `${group}.${name} was ${pin}, and is now ${derived[group][name]}`),
    )

    expect(breaks).toEqual([])
  })
})
