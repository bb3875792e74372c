import { parseAbi, type TypedDataDefinition } from 'viem'
import type { Token } from '../chain/config.js'
import { type Deployment, PERMIT2 } from '../chain/deployment.js'
import { computePaymentNonce } from '../payment/hash.js'
import type { PaymentInfo } from '../payment/info.js'

/** How the payer's signature moves the tokens. `permit2` needs an earlier approval of Permit2. */
export type TransferMethod = 'eip3009' | 'permit2'

export const erc3009Abi = parseAbi([
  'function authorizationState(address authorizer, bytes32 nonce) view returns (bool)',
  'function transferWithAuthorization(address from, address to, uint256 value, uint256 validAfter, uint256 validBefore, bytes32 nonce, bytes signature)',
  'event AuthorizationUsed(address indexed authorizer, bytes32 indexed nonce)',
])

export const erc3009Fields = [
  { name: 'from', type: 'address' },
  { name: 'to', type: 'address' },
  { name: 'value', type: 'uint256' },
  { name: 'validAfter', type: 'uint256' },
  { name: 'validBefore', type: 'uint256' },
  { name: 'nonce', type: 'bytes32' },
]

export function receiveWithAuthorization(
  paymentInfo: PaymentInfo,
  { name, version }: Pick<Token, 'name' | 'version'>,
  deployment: Deployment,
): TypedDataDefinition {
  return {
    domain: { name, version, chainId: deployment.chainId, verifyingContract: paymentInfo.token },
    types: {
      ReceiveWithAuthorization: erc3009Fields,
    },
    primaryType: 'ReceiveWithAuthorization',
    message: {
      from: paymentInfo.payer,
      to: deployment.erc3009Collector,
      value: paymentInfo.maxAmount,
      validAfter: 0n,
      validBefore: BigInt(paymentInfo.preApprovalExpiry),
      nonce: computePaymentNonce(paymentInfo, deployment),
    },
  }
}

export function permitTransferFrom(
  paymentInfo: PaymentInfo,
  deployment: Deployment,
): TypedDataDefinition {
  return {
    domain: { name: 'Permit2', chainId: deployment.chainId, verifyingContract: PERMIT2 },
    types: {
      PermitTransferFrom: [
        { name: 'permitted', type: 'TokenPermissions' },
        { name: 'spender', type: 'address' },
        { name: 'nonce', type: 'uint256' },
        { name: 'deadline', type: 'uint256' },
      ],
      TokenPermissions: [
        { name: 'token', type: 'address' },
        { name: 'amount', type: 'uint256' },
      ],
    },
    primaryType: 'PermitTransferFrom',
    message: {
      permitted: { token: paymentInfo.token, amount: paymentInfo.maxAmount },
      spender: deployment.permit2Collector,
      nonce: BigInt(computePaymentNonce(paymentInfo, deployment)),
      deadline: BigInt(paymentInfo.preApprovalExpiry),
    },
  }
}
