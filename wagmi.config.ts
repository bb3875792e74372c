import { defineConfig } from '@wagmi/cli'
import { foundry } from '@wagmi/cli/plugins'

const contracts = [
  'AuthCaptureEscrow',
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

export default defineConfig({
  out: process.env.ABI_FILE ?? 'packages/core/src/generated/abis.ts',
  plugins: [
    foundry({
      artifacts: '.forge/out',
      include: contracts.map((name) => `${name}.sol/${name}.json`),
      forge: { build: false, path: 'script/forge.js' },
    }),
  ],
})
