import { connect } from '@recourse/core'
import { erc20Abi } from 'viem'
import { onTestFinished } from 'vitest'
import { startCli } from '../cli.js'

/** Runs `recourse dev` on a folder until the test ends. */
export async function startDevOn(dataDir) {
  const { info, stop, stderr } = await startCli(['dev', '--port=0', '--data-dir', dataDir])
  onTestFinished(() => stop())
  const as = (name) =>
    connect({ network: 'anvil', rpcUrl: info.rpcUrl, privateKey: info.accounts[name].privateKey })
  const { publicClient } = as('payer')

  async function balanceOf(name) {
    const args = [info.accounts[name].address]
    return publicClient.readContract({
      address: info.usdc,
      abi: erc20Abi,
      functionName: 'balanceOf',
      args,
    })
  }
  const balances = async () => ({
    payer: await balanceOf('payer'),
    merchant: await balanceOf('merchant'),
  })

  return { ...info, stop, stderr, as, publicClient, balances }
}
