import { deployProtocol } from '@recourse/core/deploy'
import { keccak256 } from 'viem'
import { nodeOf } from '../faults.js'

const ESCROW = [
  'AuthCaptureEscrow',
  'ERC3009PaymentCollector',
  'Permit2PaymentCollector',
  'OperatorRefundCollector',
]
const OPERATORS = [
  'MarketplaceOperator',
  'DeliveryOperator',
  'TabOperator',
  'OperatorFactory',
  'PaymentIndexRecorder',
]

/**
 * Where today's bytecode puts the contracts that never change. The contracts for work are left out, since they may get
 * successors. It takes the canonical escrow off the devnet.
 */
export async function describeContracts(devnet) {
  const { walletClient } = devnet.connect(devnet.accounts.sponsor)
  async function deploy(names) {
    const addresses = {}
    await deployProtocol(walletClient, {
      onContract({ name, address }) {
        if (names.includes(name)) addresses[name] = address
      },
    })
    return addresses
  }

  // The devnet puts our build of these at fixed addresses, so only their code can tell of a change.
  const codeHashes = {}
  for (const name of ['escrow', 'erc3009Collector', 'permit2Collector', 'refundCollector'])
    codeHashes[name] = keccak256(
      await devnet.publicClient.getCode({ address: devnet.deployment[name] }),
    )

  const onCanonicalEscrow = await deploy(OPERATORS)
  await nodeOf(devnet).setCode({ address: devnet.deployment.escrow, bytecode: '0x' })
  const onOwnEscrow = await deploy([...ESCROW, ...OPERATORS])
  return { onCanonicalEscrow, onOwnEscrow, devnetOperators: devnet.operators, codeHashes }
}
