import { fork } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { openTab } from '@recourse/client'
import { startDevnet } from '@recourse/devnet'
import { x402Client } from '@x402/core/client'
import { AuthCaptureEvmScheme } from '@x402/evm/auth-capture/client'
import { ExactEvmScheme } from '@x402/evm/exact/client'
import { wrapFetchWithPayment } from '@x402/fetch'
import { privateKeyToAccount } from 'viem/accounts'

/** Starts one side's server on a chain of its own, with clients to pay it, for as long as `measure` runs. */
export async function withSide(side, clients, measure) {
  const devnet = await startDevnet()
  const dataDir = mkdtempSync(join(tmpdir(), 'recourse-bench-'))
  const { rpcUrl, accounts, operators } = devnet
  const { privateKey } = accounts.merchant
  const BENCH = JSON.stringify({ side, rpcUrl, privateKey, operatorAddress: operators.marketplace })
  const server = fork(new URL('server.js', import.meta.url), {
    env: { ...process.env, BENCH, DATA_DIR: dataDir },
    execArgv: [...process.execArgv, '--expose-gc'],
  })
  const exited = once(server, 'exit')

  try {
    const [port] = await Promise.race([once(server, 'message'), exited])
    const url = `http://127.0.0.1:${port}`
    const payers = []
    for (let i = 0; i < clients; i++) payers.push(await createPayer(devnet, side, url))
    return await measure({ devnet, url, payers })
  } finally {
    if (server.connected) server.disconnect()
    await exited
    await devnet.close()
    rmSync(dataDir, { recursive: true })
  }
}

async function createPayer(devnet, side, url) {
  const account = await devnet.createAccount({ usdc: '20000' })
  const tab =
    side === 'tabs' &&
    (await openTab({ ...devnet.connect(account), url: `${url}/weather`, budget: '10000' }))
  const pay = tab ? tab.fetch : stockFetch(devnet, side, account)

  return {
    tab,
    balance: () => devnet.balanceOf(account.address),
    /** Resolves to whether it was served. */
    async buy() {
      const response = await pay(`${url}/weather`)
      await response.arrayBuffer()
      return response.ok && (!tab || response.receipt !== undefined)
    },
  }
}

function stockFetch(devnet, side, { privateKey }) {
  const network = `eip155:${devnet.chainId}`
  const Scheme = side === 'ours' ? AuthCaptureEvmScheme : ExactEvmScheme
  const client = new x402Client()
    .register(network, new Scheme(privateKeyToAccount(privateKey)))
    .setSpendControls({ allowedAssets: [{ network, asset: devnet.usdc.address }] })
  return wrapFetchWithPayment(fetch, client)
}
