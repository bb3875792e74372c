// Deploys an operator that takes no payment over 5 USDC. Run `forge build` first.
import { readFileSync } from 'node:fs'
import { deployMarketplaceOperator, parseAmount } from '@recourse/core'
import { addressFromEnv, connection } from './connection.js'

const { publicClient, walletClient, deployment } = connection
const artifact = 'out/MaxAmountCondition.sol/MaxAmountCondition.json'
const { abi, bytecode } = JSON.parse(readFileSync(artifact, 'utf8'))

const args = [parseAmount('5', 6)]
const hash = await walletClient.deployContract({ abi, bytecode: bytecode.object, args })
const { contractAddress } = await publicClient.waitForTransactionReceipt({ hash })
if (!contractAddress) throw new Error('The condition was not deployed.')

const { operatorAddress } = await deployMarketplaceOperator(walletClient, {
  deployment,
  arbiter: addressFromEnv('ARBITER'),
  authorizeCondition: contractAddress,
})

console.log(operatorAddress)
