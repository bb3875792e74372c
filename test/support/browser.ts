import { buffer } from 'node:stream/consumers'
import type { Browser, Page } from 'playwright-core'
import { numberToHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { onTestFinished } from 'vitest'

/** A test changes these to act as the wallet's owner would. */
export type WalletControls = { refuses: boolean; chainId: number }

/** An EIP-1193 wallet that signs in Node. It sends no transactions, so the page cannot spend ETH. */
export async function injectWallet(
  page: Page,
  { rpcUrl, chainId, privateKey },
): Promise<WalletControls> {
  const account = privateKeyToAccount(privateKey)
  const controls = { refuses: false, chainId }
  const sign = async (signer) =>
    controls.refuses
      ? { error: { code: 4001, message: 'User rejected the request.' } }
      : { result: await signer() }

  await page.exposeFunction('askWallet', async ({ method, params }) => {
    switch (method) {
      case 'eth_accounts':
      case 'eth_requestAccounts':
        return { result: [account.address.toLowerCase()] }
      case 'eth_chainId':
        return { result: numberToHex(controls.chainId) }
      case 'wallet_switchEthereumChain':
        controls.chainId = Number(params[0].chainId)
        return { result: null, event: ['chainChanged', params[0].chainId] }
      case 'personal_sign':
        return sign(() => account.signMessage({ message: { raw: params[0] } }))
      case 'eth_signTypedData_v4':
        return sign(() => account.signTypedData(JSON.parse(params[1])))
      case 'eth_sendTransaction':
        return { error: { code: 4200, message: 'This wallet only signs.' } }
    }
    const response = await fetch(rpcUrl, {
      method: 'POST',
      headers: { 'Content-Type': 'application/json' },
      body: JSON.stringify({ jsonrpc: '2.0', id: 1, method, params }),
    })
    return response.json()
  })

  await page.addInitScript(() => {
    const listeners = {}
    globalThis.ethereum = {
      on(name, listener) {
        listeners[name] = [...(listeners[name] ?? []), listener]
      },
      removeListener(name, listener) {
        listeners[name] = listeners[name]?.filter((other) => other !== listener)
      },
      emit(name, value) {
        for (const listener of listeners[name] ?? []) listener(value)
      },
      async request(request) {
        const { result, error, event } = await globalThis.askWallet(request)
        if (error) throw Object.assign(new Error(error.message), error)
        if (event) globalThis.ethereum.emit(...event)
        return result
      },
    }
  })
  return controls
}

/** A tab with its own storage. `faults` gathers what it throws, and what its security policy blocks. */
export async function openTab(browser: Browser): Promise<{ page: Page; faults: string[] }> {
  const page = await browser.newPage()
  onTestFinished(() => page.close())
  page.setDefaultTimeout(20_000)

  const faults = []
  page.on('pageerror', (error) => faults.push(error.message))
  page.on('console', (message) => {
    if (/Content Security Policy/.test(message.text())) faults.push(message.text())
  })
  return { page, faults }
}

export async function download(
  page: Page,
  button: string,
): Promise<{ name: string; text: string }> {
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('button', { name: button }).click(),
  ])
  return { name: file.suggestedFilename(), text: `${await buffer(await file.createReadStream())}` }
}
