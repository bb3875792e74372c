// Copies creation code out of artifacts, for the SDK's deployment functions and for the devnet.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'

const contracts = [
  'AuthCaptureEscrow',
  'ERC3009PaymentCollector',
  'Permit2PaymentCollector',
  'OperatorRefundCollector',
  'MarketplaceOperator',
  'DeliveryOperator',
  'TabOperator',
  'OperatorFactory',
  'PaymentIndexRecorder',
  'AndCondition',
  'OrCondition',
  'NotCondition',
  'StaticAddressCondition',
  'AttestationCondition',
  'ERC20EscrowObligation',
  'CommitObligation',
  'DockerResultStatement',
  'TrustedOracleArbiter',
  'AllArbiter',
  'AnyArbiter',
  'HashLockArbiter',
  'GitIdentityRegistry',
]

/** @type {(packageName: string, names: string[], codeOf: (name: string) => string) => void} */
function write(packageName, names, codeOf) {
  const folder = `packages/${packageName}/src/generated`
  const type = `Record<${names.map((name) => `'${name}'`).join(' | ')}, Hex>`
  const entries = names.map((name) => `  ${name}: '${codeOf(name)}',\n`).join('')

  mkdirSync(folder, { recursive: true })
  writeFileSync(
    `${folder}/bytecode.ts`,
    `import type { Hex } from 'viem'\n\nexport const bytecode: ${type} = {\n${entries}}\n`,
  )
}

/** @type {(folder: string, name: string) => { bytecode: string & { object: string } }} */
const artifact = (folder, name) =>
  JSON.parse(readFileSync(`${folder}/${name}.sol/${name}.json`, 'utf8'))

write('core', contracts, (name) => artifact('.forge/out', name).bytecode.object)

// The devnet cannot depend on EAS's package, which would bring Hardhat to everyone who installs it.
const easArtifacts = 'node_modules/@ethereum-attestation-service/eas-contracts/artifacts/contracts'
// viem ships Multicall3 for its own use, and does not export it.
const { multicall3Bytecode } = createRequire(import.meta.url)(
  '../node_modules/viem/_cjs/constants/contracts.js',
)
write('devnet', ['EAS', 'SchemaRegistry', 'Multicall3'], (name) =>
  name === 'Multicall3' ? multicall3Bytecode : artifact(easArtifacts, name).bytecode,
)
