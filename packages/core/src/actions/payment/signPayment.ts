import { type Address, type Client, type Hex, isAddressEqual } from 'viem'
import { signTypedData } from 'viem/actions'
import { getChainConfig, type Token } from '../../chain/config.js'
import { accountOf, deploymentOf } from '../../chain/context.js'
import { InvalidInputError } from '../../errors/base.js'
import type { PaymentInfo } from '../../payment/info.js'
import type { PaymentParameters } from '../../signing/submit.js'
import {
  permitTransferFrom,
  receiveWithAuthorization,
  type TransferMethod,
} from '../../signing/transfer.js'
import { getTerms } from '../operator/getTerms.js'

export type SignPaymentParameters = PaymentParameters & {
  /** Default: `eip3009`. */
  transferMethod?: TransferMethod | undefined
  /** Needed for `eip3009` with any token but the chain's USDC. */
  token?: Token | undefined
}

/** A payment with the payer's signature. Anyone who holds it can put the money in escrow. */
export type Authorization = {
  paymentInfo: PaymentInfo
  tokenCollector: Address
  collectorData: Hex
}

/**
 * Signs a payment as its payer, once its operator has proved genuine. It needs no ETH.
 *
 * @example
 * const authorization = await signPayment(payerClient, { paymentInfo })
 */
export async function signPayment(
  client: Client,
  parameters: SignPaymentParameters,
): Promise<Authorization> {
  await getTerms(client, { ...parameters, operatorAddress: parameters.paymentInfo.operator })
  return signTransfer(client, parameters)
}

/** For a caller who has proved the operator genuine already. */
export async function signTransfer(
  client: Client,
  parameters: SignPaymentParameters,
): Promise<Authorization> {
  const { paymentInfo, transferMethod = 'eip3009' } = parameters
  const account = accountOf(client)
  const deployment = deploymentOf(client, parameters)
  if (!isAddressEqual(account.address, paymentInfo.payer)) {
    throw new InvalidInputError(
      `The payer is ${paymentInfo.payer}, but the wallet is ${account.address}.`,
    )
  }

  if (transferMethod === 'permit2') {
    const collectorData = await signTypedData(client, {
      account,
      ...permitTransferFrom(paymentInfo, deployment),
    })
    return { paymentInfo, tokenCollector: deployment.permit2Collector, collectorData }
  }

  const token = parameters.token ?? getChainConfig(deployment.chainId).usdc
  if (!isAddressEqual(token.address, paymentInfo.token)) {
    throw new InvalidInputError(
      `The EIP-712 name and version of token ${paymentInfo.token} are not known.`,
      {
        details: 'Pass `token`.',
      },
    )
  }
  const collectorData = await signTypedData(client, {
    account,
    ...receiveWithAuthorization(paymentInfo, token, deployment),
  })
  return { paymentInfo, tokenCollector: deployment.erc3009Collector, collectorData }
}
