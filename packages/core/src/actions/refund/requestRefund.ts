import { type Client, encodeFunctionData, type Hash } from 'viem'
import { InvalidInputError } from '../../errors/base.js'
import { marketplaceOperatorAbi as abi } from '../../generated/abis.js'
import { type RequestParameters, readAmounts, readDispute } from '../../payment/read.js'
import { signPaymentAction } from '../../signing/consent.js'
import { type RelayParameter, submitPaymentAction } from '../../signing/submit.js'

export type RequestRefundParameters = RequestParameters &
  RelayParameter & {
    /** Default: all that is held, or, once nothing is, all that was released. */
    amount?: bigint | undefined
  }

/**
 * Asks for money back, as the payer. In the escrow period this holds the payment until there is an answer.
 *
 * @example
 * await requestRefund(walletClient, { paymentInfo, amount: 4_000n })
 */
export async function requestRefund(
  client: Client,
  parameters: RequestRefundParameters,
): Promise<Hash> {
  const { paymentInfo, relay, nonce = 0n } = parameters
  const amount = parameters.amount ?? (await wholeAmount(client, parameters))
  if (!relay) {
    return submitPaymentAction(
      client,
      parameters,
      encodeFunctionData({
        abi,
        functionName: 'requestRefund',
        args: [paymentInfo, nonce, amount],
      }),
    )
  }

  const revision = BigInt((await readDispute(client, parameters)).revision)
  const consent = await signPaymentAction(client, parameters, 'RequestRefund', {
    nonce,
    amount,
    revision,
  })
  const args = [paymentInfo, nonce, amount, revision, consent] as const
  return submitPaymentAction(
    client,
    parameters,
    encodeFunctionData({ abi, functionName: 'requestRefundBySig', args }),
  )
}

async function wholeAmount(client: Client, parameters: RequestParameters): Promise<bigint> {
  if (parameters.nonce) throw new InvalidInputError('A request about one release needs an amount.')

  const { held, released } = await readAmounts(client, parameters)
  return held > 0n ? held : released
}
