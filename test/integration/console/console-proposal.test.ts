import { chromium } from 'playwright-core'
import { expect, test } from 'vitest'
import { injectWallet, openTab } from '../../support/browser.js'
import { useDevnet } from '../../support/chain.js'
import { openDispute } from '../../support/dispute.js'
import { requireProgram } from '../../support/programs.js'

const devnet = await useDevnet()

test("a reviewer accepts an evaluator's proposal, and the preview is what the chain pays, fee included", async (context) => {
  const browser = await chromium.launch({ executablePath: requireProgram(context, 'chromium') })
  context.onTestFinished(() => browser.close())
  const evaluateDispute = () => ({
    ruling: 'split',
    payerBps: 2500,
    confidence: 0.6,
    reasons: 'A quarter was missing.',
  })
  const { service, accounts, reject, becomes, outcome } = await openDispute(
    devnet,
    { evaluateDispute },
    { terms: { arbiterFeeBps: 100 } },
  )
  await reject()
  await becomes({ stage: 'review' })

  const { page, faults } = await openTab(browser)
  const press = (name) => page.getByRole('button', { name, exact: true }).click()
  await injectWallet(page, { ...devnet, ...accounts.arbiter })
  await page.goto(service.url)
  await press('Sign in with Ethereum')
  await page.getByRole('row').getByRole('link').click()
  await page.getByRole('radio', { name: /Accept the proposal/ }).check()
  const preview = await page.getByRole('region', { name: 'Who gets what' }).textContent()
  await press('Review ruling')
  await press('Issue ruling')

  await becomes({
    outcome: 'ruled',
    decision: { by: 'reviewer', reasons: 'A quarter was missing.' },
  })
  expect(preview).toMatch(/Payer gets2\.00 USDC.*Merchant gets7\.92 USDC/)
  expect([await outcome(), faults]).toEqual([[2, 7.92], []])
})
