import { authCaptureEscrowAbi } from '@recourse/core'
import type { Devnet } from '@recourse/devnet'
import { formatUnits } from 'viem'

type Balances = { payer: bigint; escrow: bigint; merchant: bigint }

export type Narrator = {
  steps: { scene: string; text: string; balances: Balances }[]
  scene(title: string): Promise<void>
  /** Prints what has just happened, beside the balances that the chain now shows. */
  step(text: string): Promise<void>
}

const TEXT_WIDTH = 64
const COLUMN_WIDTH = 10

export async function createNarrator(
  devnet: Devnet,
  print: (line: string) => void,
): Promise<Narrator> {
  const stores = await Promise.all(
    Object.values(devnet.operators).map((operator) =>
      devnet.publicClient.readContract({
        address: devnet.deployment.escrow,
        abi: authCaptureEscrowAbi,
        functionName: 'getTokenStore',
        args: [operator],
      }),
    ),
  )
  const steps: Narrator['steps'] = []
  let scene = ''

  const row = (text: string, cells: string[]) =>
    text.padEnd(TEXT_WIDTH) + cells.map((cell) => cell.padStart(COLUMN_WIDTH)).join('')

  function usdc(amount: bigint): string {
    const [whole, fraction = ''] = formatUnits(amount, devnet.usdc.decimals).split('.')
    return `${whole}.${fraction.padEnd(3, '0')}`
  }

  async function step(text: string): Promise<void> {
    const balances = {
      payer: await devnet.balanceOf(devnet.accounts.payer.address),
      escrow: (await Promise.all(stores.map((store) => devnet.balanceOf(store)))).reduce(
        (a, b) => a + b,
      ),
      merchant: await devnet.balanceOf(devnet.accounts.merchant.address),
    }
    steps.push({ scene, text, balances })
    print(row(`  ${text}`, Object.values(balances).map(usdc)))
  }

  return {
    steps,
    step,
    async scene(title) {
      scene = title
      print(`\n${row(title, ['payer', 'escrow', 'merchant'])}`)
      await step('USDC at the start')
    },
  }
}
