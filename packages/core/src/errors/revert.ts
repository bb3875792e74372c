import { type DecodeErrorResultReturnType, decodeErrorResult, type Hex, parseAbi } from 'viem'
import {
  andConditionAbi,
  attestationConditionAbi,
  authCaptureEscrowAbi,
  commitObligationAbi,
  erc20EscrowObligationAbi,
  gitIdentityRegistryAbi,
  marketplaceOperatorAbi,
  operatorFactoryAbi,
  tabOperatorAbi,
  trustedOracleArbiterAbi,
} from '../generated/abis.js'

const foreignErrors = parseAbi([
  'error Error(string reason)',
  'error Panic(uint256 code)',
  // Permit2
  'error InvalidSigner()',
  'error InvalidNonce()',
])

const abi = [
  ...marketplaceOperatorAbi,
  ...tabOperatorAbi,
  ...authCaptureEscrowAbi,
  ...operatorFactoryAbi,
  ...andConditionAbi,
  ...attestationConditionAbi,
  ...erc20EscrowObligationAbi,
  ...commitObligationAbi,
  ...trustedOracleArbiterAbi,
  ...gitIdentityRegistryAbi,
  ...foreignErrors,
]

type DecodedError = DecodeErrorResultReturnType<typeof abi>
type NameAndArgs<T> = T extends DecodedError ? Pick<T, 'errorName' | 'args'> : never

/** A contract's error, with its arguments typed by name. */
export type Revert =
  NameAndArgs<DecodedError> | { errorName: 'Unknown'; args: readonly [data: Hex] }

export type Explanation = [whatHappened: string, whatNext?: string]

export function decodeRevert(data: Hex): Revert {
  try {
    return decodeErrorResult({ abi, data })
  } catch {
    return { errorName: 'Unknown', args: [data] }
  }
}
