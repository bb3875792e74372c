// Saves the public API under this version's number.
import * as core from '@recourse/core'
import { expect, test } from 'vitest'
import { useDevnet } from '../support/chain.js'
import { describeAbis } from '../support/release/abis.js'
import { describeCommands, loadCommands } from '../support/release/commands.js'
import { describeContracts } from '../support/release/contracts.js'
import { loadDeclarations, saveDeclarations } from '../support/release/declaration-files.js'
import { exportBreaks } from '../support/release/export-breaks.js'
import { API, newRecording, writeJson } from '../support/release/folders.js'
import { describeServers } from '../support/release/servers.js'

const devnet = await useDevnet()

test('the saved declarations are whole', () => {
  const folder = newRecording(API, 'typescript')

  saveDeclarations(folder)

  expect(exportBreaks(loadDeclarations(folder))).toEqual([])
})

test.for([
  ['abis.json', () => describeAbis(core)],
  ['cli.json', async () => describeCommands(await loadCommands())],
  ['routes.json', () => describeServers(devnet)],
  ['contracts.json', () => describeContracts(devnet)],
])('%s has something to guard', async ([name, describe]) => {
  const path = newRecording(API, name)

  const description = await describe()

  expect(description).not.toEqual({})
  writeJson(path, description)
})
