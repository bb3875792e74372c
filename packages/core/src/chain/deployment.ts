import type { Address } from 'viem'
import * as z from 'zod'
import { addressSchema, parseInput } from '../schema.js'

/** The escrow that operators run on, and its collectors. */
export type EscrowDeployment = {
  escrow: Address
  erc3009Collector: Address
  permit2Collector: Address
  refundCollector: Address
}

/** The contracts that pay for work, and the Ethereum Attestation Service that they attest on. */
export type WorkDeployment = {
  eas: Address
  escrowObligation: Address
  commitObligation: Address
  dockerResultStatement: Address
  trustedOracleArbiter: Address
  allArbiter: Address
  anyArbiter: Address
  hashLockArbiter: Address
  gitIdentityRegistry: Address
}

/** Where Recourse lives on one chain. */
export type Deployment = EscrowDeployment & {
  chainId: number
  /** No payment is older than this block, so log searches stop here. */
  startBlock: bigint
  operatorFactory: Address
  paymentIndexRecorder: Address
  /** Absent on a chain that has no EAS. */
  work?: WorkDeployment | undefined
}

/** The audited AuthCaptureEscrow v1.1 on Base and Base Sepolia. The devnet has ours at the same addresses. */
export const canonicalEscrow: EscrowDeployment = {
  escrow: '0xf96815976523E00e65Be8f34cA5e64b4f41EB19c',
  erc3009Collector: '0x8612dfdc421f80336cd14E8EF9cb1E765dB5ab88',
  permit2Collector: '0xD69831Aed5bfe262067ec4c751f4F830EcdD446e',
  refundCollector: '0x7a03443724d14798c4AB4622F1DAAcA761Fea486',
}

export const PERMIT2: Address = '0x000000000022D473030F116dDEE9F6B43aC78BA3'
export const MULTICALL3: Address = '0xcA11bde05977b3631167028862bE2a173976CA11'

/** Where EAS is on the OP Stack, which includes Base, and so on the devnet. */
export const EAS_PREDEPLOY: Address = '0x4200000000000000000000000000000000000021'

/** Quotes the L1 data fee on the OP Stack. */
export const GAS_PRICE_ORACLE: Address = '0x420000000000000000000000000000000000000F'

const addressBookSchema = z.object({
  version: z.literal(1, 'must be 1; a higher one needs a newer Recourse'),
  chainId: z.int().positive(),
  startBlock: z.int().min(0).transform(BigInt),
  escrow: addressSchema,
  erc3009Collector: addressSchema,
  permit2Collector: addressSchema,
  refundCollector: addressSchema,
  operatorFactory: addressSchema,
  paymentIndexRecorder: addressSchema,
  work: z
    .object({
      eas: addressSchema,
      escrowObligation: addressSchema,
      commitObligation: addressSchema,
      dockerResultStatement: addressSchema,
      trustedOracleArbiter: addressSchema,
      allArbiter: addressSchema,
      anyArbiter: addressSchema,
      hashLockArbiter: addressSchema,
      gitIdentityRegistry: addressSchema,
    })
    .optional(),
})

/** The JSON form of a deployment, as `recourse deploy` and `script/Deploy.s.sol` write it. */
export type AddressBook = z.input<typeof addressBookSchema>

export function parseAddressBook(json: unknown): Deployment {
  const { version: _, ...deployment } = parseInput(addressBookSchema, json, 'address book')
  return deployment
}

export function serializeAddressBook(deployment: Deployment): AddressBook {
  return { version: 1, ...deployment, startBlock: Number(deployment.startBlock) }
}
