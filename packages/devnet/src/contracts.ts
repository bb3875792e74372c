import { isDeepStrictEqual } from 'node:util'
import { type ChainConfig, type Deployment, getChainConfig, RecourseError } from '@recourse/core'
import { deployProtocol } from '@recourse/core/deploy'
import { canonicalEscrow, EAS_PREDEPLOY, MULTICALL3 } from '@recourse/core/internal/chain'
import { type ContractName, deployEscrow, initCodeOf } from '@recourse/core/internal/deploy'
import { type Address, concat, pad } from 'viem'
import { getCode } from 'viem/actions'
import type { DeployerClient } from './client.js'
import { deployAt } from './deploy-at.js'
import { bytecode } from './generated/bytecode.js'
import { deployUsdc } from './usdc.js'

const SCHEMA_REGISTRY: Address = '0x4200000000000000000000000000000000000020'

const canonicalAddresses: Partial<Record<ContractName, Address>> = {
  AuthCaptureEscrow: canonicalEscrow.escrow,
  ERC3009PaymentCollector: canonicalEscrow.erc3009Collector,
  Permit2PaymentCollector: canonicalEscrow.permit2Collector,
  OperatorRefundCollector: canonicalEscrow.refundCollector,
}

/** Deploys whatever the chain lacks, and checks that it all stands where `getChainConfig('anvil')` says. */
export async function deployContracts(
  client: DeployerClient,
  { name, chain, usdc }: ChainConfig,
): Promise<Deployment> {
  const token = (await getCode(client, { address: usdc.address }))
    ? usdc.address
    : await deployUsdc(client, usdc, name === 'anvil' ? undefined : usdc.address)
  await deployAt(client, MULTICALL3, bytecode.Multicall3)
  await deployAt(client, SCHEMA_REGISTRY, bytecode.SchemaRegistry)
  await deployAt(client, EAS_PREDEPLOY, concat([bytecode.EAS, pad(SCHEMA_REGISTRY)]))
  await deployEscrow((name, ...args) => {
    const address = canonicalAddresses[name]
    if (!address) throw new RecourseError(`${name} has no canonical address.`)
    return deployAt(client, address, initCodeOf(name, ...args))
  })
  const { operatorFactory, paymentIndexRecorder, work } = await deployProtocol(client)

  const { deployment } = getChainConfig('anvil')
  const found = { usdc: token, operatorFactory, paymentIndexRecorder, work }
  if (
    token === usdc.address &&
    deployment?.operatorFactory === operatorFactory &&
    deployment.paymentIndexRecorder === paymentIndexRecorder &&
    isDeepStrictEqual(deployment.work, work)
  ) {
    return { ...deployment, chainId: chain.id }
  }
  throw new RecourseError(
    `The devnet's addresses are ${JSON.stringify(found)}, and @recourse/core has others.`,
    {
      details: 'After a change to the contracts, put these in packages/core/src/chain/config.ts.',
    },
  )
}
