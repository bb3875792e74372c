import { join } from 'node:path'
import { build } from 'esbuild'
import { chromium } from 'playwright-core'
import { expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { ROOT } from '../../support/cli.js'
import { serveFetch } from '../../support/http.js'
import { requireProgram } from '../../support/programs.js'
import { openShop, spent } from '../../support/shop.js'

const devnet = await useDevnet()

const contents = `
  import { connect } from '@recourse/core'
  import { createEscrowFetch } from '@recourse/client'

  globalThis.buy = async ({ url, ...settings }) => {
    const escrowFetch = createEscrowFetch(connect({ network: 'anvil', ...settings }))
    const response = await escrowFetch(url, { method: 'POST', body: '{}', headers: { 'Content-Type': 'application/json' } })
    return [await response.json(), response.receipt?.status, response.headers.has('PAYMENT-RESPONSE')]
  }`

test('a page on an allowed origin pays and reads its receipt, and one on another cannot', async (context) => {
  const executablePath = requireProgram(context, 'chromium')
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(ROOT, 'test') },
    bundle: true,
    write: false,
  })
  const origin = await serveFetch(
    () => new Response('<!doctype html>', { headers: { 'Content-Type': 'text/html' } }),
  )
  const allowed = await openShop(devnet, { config: { allowedOrigins: [origin] } })
  const closed = await openShop(devnet, { config: { allowedOrigins: ['https://other.example'] } })

  const browser = await chromium.launch({ executablePath })
  context.onTestFinished(() => browser.close())
  const page = await browser.newPage()
  await page.goto(origin)
  await page.addScriptTag({ content: outputFiles[0].text })
  const { privateKey } = devnet.accounts.payer
  const buy = ({ url }) =>
    page.evaluate((order) => globalThis.buy(order), { url, privateKey, rpcUrl: devnet.rpcUrl })

  expect(await buy(allowed)).toEqual([{ sky: 'clear' }, 200, true])
  await expect(buy(closed)).rejects.toThrow(/Failed to fetch/)
  expect([allowed.sales.length, closed.sales.length, await spent(devnet)]).toEqual([1, 0, 10_000n])
})
