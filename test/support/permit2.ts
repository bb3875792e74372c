import { readFileSync } from 'node:fs'
import { erc20Abi, maxUint256 } from 'viem'

const PERMIT2 = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
const SOURCE = new URL(
  '../../node_modules/@uniswap/v4-periphery/lib/permit2/test/utils/DeployPermit2.sol',
  import.meta.url,
)

/** Puts Uniswap's Permit2 on the chain, and returns a payer who has approved it. */
export async function permit2Payer(devnet) {
  const [, compiled] = /hex"([0-9a-f]{1000,})"/.exec(readFileSync(SOURCE, 'utf8'))
  // It has a domain separator cached for chain 31337 and another address. Cached for no chain, it computes ours.
  const code = compiled.replace('7a69'.padStart(64, '0'), '0'.repeat(64))
  await devnet.publicClient.request({ method: 'anvil_setCode', params: [PERMIT2, `0x${code}`] })

  const payer = await devnet.createAccount({ usdc: '1', eth: '1' })
  const approval = {
    address: devnet.usdc.address,
    abi: erc20Abi,
    functionName: 'approve',
    args: [PERMIT2, maxUint256],
  }
  await devnet.publicClient.waitForTransactionReceipt({
    hash: await devnet.connect(payer).walletClient.writeContract(approval),
  })
  return payer
}
