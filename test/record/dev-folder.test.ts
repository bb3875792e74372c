// Leaves money open in `recourse dev`, and saves its folder under this version's number.
import { createWallet, openTab } from '@recourse/client'
import { createArbiterApi, getState, serializePaymentInfo } from '@recourse/core'
import { expect, test } from 'vitest'
import { caseBecomes } from '../support/arbiter.js'
import { scratchDir } from '../support/cli.js'
import { packFolder } from '../support/release/archive.js'
import { mineAt, RECORDING_TIME } from '../support/release/chain-time.js'
import { startDevOn } from '../support/release/dev.js'
import { newRecording, STORED, writeJson } from '../support/release/folders.js'

test('the folder has a held payment, a disputed one and an open tab', async () => {
  const [archive, notes] = ['dev.tar.br', 'dev.json'].map((name) => newRecording(STORED, name))
  const dataDir = scratchDir()
  const dev = await startDevOn(dataDir)
  await mineAt(dev, RECORDING_TIME)
  const payer = dev.as('payer')
  const wallet = createWallet(payer)

  const { payment: held } = await wallet.fetch(`${dev.merchantUrl}/weather`)
  const { payment: disputed } = await wallet.fetch(`${dev.merchantUrl}/weather`)
  await wallet.requestRefund(disputed.paymentHash, { reason: 'It rained.' })
  const api = createArbiterApi({ ...payer, url: dev.arbiterUrl })
  await caseBecomes(api, disputed.paymentHash, { stage: 'merchant' })
  await api.addNote(disputed.paymentHash, 'It rained all day.')
  const tab = await openTab({ ...payer, url: `${dev.merchantUrl}/tick`, budget: '0.10' })
  for (let calls = 0; calls < 3; calls++) await tab.fetch('/tick')

  const payments = Object.entries({ held, disputed, tab: tab.payment })
  const states = await Promise.all(
    payments.map(([, payment]) => getState(dev.publicClient, payment)),
  )
  expect(states.map(({ status }) => status)).toEqual(['held', 'disputed', 'open'])
  expect(tab.spending.spent).toBe(3000n)
  expect(await dev.stop()).toBe(0)

  packFolder(dataDir, archive)
  writeJson(notes, {
    time: states[2].now,
    operators: dev.operators,
    payments: Object.fromEntries(
      payments.map(([name, { paymentInfo }]) => [name, serializePaymentInfo(paymentInfo)]),
    ),
  })
})
