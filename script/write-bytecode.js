// Copies creation code out of forge's artifacts, for the SDK's deployment functions.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'

const contracts = [
  'AuthCaptureEscrow',
  'ERC3009PaymentCollector',
  'Permit2PaymentCollector',
  'OperatorRefundCollector',
  'MarketplaceOperator',
  'DeliveryOperator',
  'OperatorFactory',
  'PaymentIndexRecorder',
  'AndCondition',
  'OrCondition',
  'NotCondition',
  'StaticAddressCondition',
  'AttestationCondition',
]

const entries = contracts.map((name) => {
  const artifact = JSON.parse(readFileSync(`.forge/out/${name}.sol/${name}.json`, 'utf8'))
  return `  ${name}: '${artifact.bytecode.object}',\n`
})
const names = contracts.map((name) => `'${name}'`).join(' | ')

mkdirSync('packages/core/src/generated', { recursive: true })
writeFileSync(
  'packages/core/src/generated/bytecode.ts',
  `import type { Hex } from 'viem'\n\nexport const bytecode: Record<${names}, Hex> = {\n${entries.join('')}}\n`,
)
