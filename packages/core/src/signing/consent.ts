import type { AbiParameterToPrimitiveType, ExtractAbiFunction, TypedDataParameter } from 'abitype'
import { type Address, bytesToBigInt, type Client } from 'viem'
import { signTypedData } from 'viem/actions'
import { accountOf, type DeploymentParameter, deploymentOf } from '../chain/context.js'
import { getChainTime } from '../chain/time.js'
import type { marketplaceOperatorAbi } from '../generated/abis.js'
import { computePaymentInfoHash } from '../payment/hash.js'
import type { PaymentInfo } from '../payment/info.js'
import { recourseDomain } from './flat-type.js'

type Consent = AbiParameterToPrimitiveType<
  ExtractAbiFunction<typeof marketplaceOperatorAbi, 'freezeBySig'>['inputs'][1]
>

/** A signed action cannot be withdrawn, so it is short-lived. */
const LIFETIME_SECONDS = 600

const payment = { name: 'payment', type: 'Payment' }
const nonce = { name: 'nonce', type: 'uint256' }
const amount = { name: 'amount', type: 'uint256' }
const revision = { name: 'revision', type: 'uint256' }

const actionFields = {
  Release: [payment, amount, revision],
  RefundInEscrow: [payment, amount, revision],
  Refund: [payment, nonce, amount, revision],
  Freeze: [payment],
  Unfreeze: [payment],
  RequestRefund: [payment, nonce, amount, revision],
  CancelRequest: [payment, nonce, revision],
  DenyRequest: [payment, nonce, revision],
  RefuseToRule: [payment, nonce, revision],
  SubmitEvidence: [payment, nonce, { name: 'cid', type: 'string' }],
  SettleTab: [payment, { name: 'limit', type: 'uint256' }],
  SetDelegate: [{ name: 'delegate', type: 'address' }, { name: 'allowed', type: 'bool' }, revision],
} satisfies Record<string, TypedDataParameter[]>

const consentFields = [
  { name: 'signer', type: 'address' },
  { name: 'salt', type: 'uint256' },
  { name: 'deadline', type: 'uint48' },
]

const paymentFields = [
  { name: 'hash', type: 'bytes32' },
  { name: 'payer', type: 'address' },
  { name: 'merchant', type: 'address' },
  { name: 'token', type: 'address' },
  { name: 'amount', type: 'uint256' },
]

type ActionType = keyof typeof actionFields

export function randomSalt(): bigint {
  return bytesToBigInt(crypto.getRandomValues(new Uint8Array(32)))
}

/** Signs an action on an operator as EIP-712 typed data. */
export async function signOperatorAction(
  client: Client,
  parameters: DeploymentParameter & { operatorAddress: Address },
  primaryType: ActionType,
  fields: Record<string, unknown>,
): Promise<Consent> {
  const account = accountOf(client)
  const { chainId } = deploymentOf(client, parameters)
  const consent = {
    signer: account.address,
    salt: randomSalt(),
    deadline: (await getChainTime(client)) + LIFETIME_SECONDS,
  }
  const types: Record<string, TypedDataParameter[]> = {
    [primaryType]: [...actionFields[primaryType], ...consentFields],
    ...('payment' in fields && { Payment: paymentFields }),
  }

  const signature = await signTypedData(client, {
    account,
    domain: recourseDomain(chainId, parameters.operatorAddress),
    types,
    primaryType,
    message: { ...fields, ...consent },
  })
  return { ...consent, signature }
}

export function signPaymentAction(
  client: Client,
  { paymentInfo, deployment }: DeploymentParameter & { paymentInfo: PaymentInfo },
  primaryType: Exclude<ActionType, 'SetDelegate'>,
  fields: Record<string, unknown> = {},
): Promise<Consent> {
  const { operator, payer, receiver, token, maxAmount } = paymentInfo
  const hash = computePaymentInfoHash(paymentInfo, deploymentOf(client, { deployment }))
  return signOperatorAction(client, { operatorAddress: operator, deployment }, primaryType, {
    ...fields,
    payment: { hash, payer, merchant: receiver, token, amount: maxAmount },
  })
}
