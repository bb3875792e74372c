import type { Address, Client } from 'viem'
import { getChainId } from 'viem/actions'
import { mainnet, sepolia } from 'viem/chains'
import { hasCode } from '../chain/code.js'
import {
  canonicalEscrow,
  type Deployment,
  EAS_PREDEPLOY,
  type EscrowDeployment,
  MULTICALL3,
  PERMIT2,
  type WorkDeployment,
} from '../chain/deployment.js'
import { InvalidInputError } from '../errors/base.js'
import { type ContractName, deployOnce, initCodeOf } from './create2.js'

export type DeployProtocolParameters = {
  /** Default: the chain's public EAS. Where there is none, the contracts for bounties and jobs are left out. */
  eas?: Address | undefined
  /** Called after each contract. `sent` is false for one that was there already. */
  onContract?:
    | ((contract: { name: ContractName; address: Address; sent: boolean }) => void)
    | undefined
}

/** Puts one contract on the chain, given its constructor's arguments. */
export type Deployer = (name: ContractName, ...args: Address[]) => Promise<Address>

const publicEas: Partial<Record<number, Address>> = {
  [mainnet.id]: '0xA1207F3BBa224E2c9c3c6D5aF63D0eb1582Ce587',
  [sepolia.id]: '0xC2679fBD37d54388Ce493F1DB75320D236e1815e',
}

/**
 * Deploys whatever the chain lacks, on the canonical escrow where that exists. Addresses depend on the code
 * alone, so a second run sends nothing. `startBlock` is 0 if the factory or the escrow for work was
 * there already.
 *
 * @example
 * const deployment = await deployProtocol(walletClient)
 */
export async function deployProtocol(
  client: Client,
  { onContract, eas: givenEas }: DeployProtocolParameters = {},
): Promise<Deployment> {
  const chainId = await getChainId(client)
  const eas = givenEas ?? publicEas[chainId] ?? EAS_PREDEPLOY
  const hasEas = await hasCode(client, eas)
  if (givenEas && !hasEas) throw new InvalidInputError(`There is no EAS contract at ${givenEas}.`)

  let startBlock = 0n
  const deploy: Deployer = async (name, ...args) => {
    const { address, blockNumber } = await deployOnce(client, initCodeOf(name, ...args))
    if (name === 'OperatorFactory') startBlock = blockNumber ?? 0n
    // Its address does not depend on the factory's, so its bounties may be older.
    if (name === 'ERC20EscrowObligation' && blockNumber === undefined) startBlock = 0n
    onContract?.({ name, address, sent: blockNumber !== undefined })
    return address
  }

  const contracts = (await hasCanonicalEscrow(client))
    ? canonicalEscrow
    : await deployEscrow(deploy)
  const { escrow, erc3009Collector, permit2Collector, refundCollector } = contracts
  const operatorArgs = [escrow, erc3009Collector, permit2Collector, refundCollector]
  const marketplace = await deploy('MarketplaceOperator', ...operatorArgs)
  const delivery = await deploy('DeliveryOperator', ...operatorArgs)
  const tab = await deploy('TabOperator', ...operatorArgs)
  const operatorFactory = await deploy('OperatorFactory', marketplace, delivery, tab)
  const paymentIndexRecorder = await deploy('PaymentIndexRecorder', escrow, operatorFactory)
  const work = hasEas ? await deployWork(deploy, eas) : undefined

  return {
    chainId,
    startBlock,
    ...contracts,
    operatorFactory,
    paymentIndexRecorder,
    work,
  }
}

async function deployWork(deploy: Deployer, eas: Address): Promise<WorkDeployment> {
  const escrowObligation = await deploy('ERC20EscrowObligation', eas)
  return {
    eas,
    escrowObligation,
    commitObligation: await deploy('CommitObligation', escrowObligation),
    dockerResultStatement: await deploy('DockerResultStatement', escrowObligation),
    trustedOracleArbiter: await deploy('TrustedOracleArbiter', escrowObligation),
    allArbiter: await deploy('AllArbiter'),
    anyArbiter: await deploy('AnyArbiter'),
    hashLockArbiter: await deploy('HashLockArbiter', escrowObligation),
    gitIdentityRegistry: await deploy('GitIdentityRegistry'),
  }
}

export async function deployEscrow(deploy: Deployer): Promise<EscrowDeployment> {
  const escrow = await deploy('AuthCaptureEscrow')
  return {
    escrow,
    erc3009Collector: await deploy('ERC3009PaymentCollector', escrow, MULTICALL3),
    permit2Collector: await deploy('Permit2PaymentCollector', escrow, PERMIT2, MULTICALL3),
    refundCollector: await deploy('OperatorRefundCollector', escrow),
  }
}

async function hasCanonicalEscrow(client: Client): Promise<boolean> {
  if (!(await hasCode(client, canonicalEscrow.escrow))) return false

  for (const [name, address] of Object.entries(canonicalEscrow)) {
    if (!(await hasCode(client, address))) {
      throw new InvalidInputError(
        `This chain has the canonical escrow, but not its ${name} at ${address}.`,
      )
    }
  }
  return true
}
