import { getChainConfig } from '@recourse/core'
import { numberToHex, zeroAddress } from 'viem'

let count = 0

export const reservation = (amount, fields = {}) => ({
  event: 'reserved',
  paymentHash: numberToHex(++count, { size: 32 }),
  scheme: 'exact',
  amount,
  receiver: zeroAddress,
  chainId: 1,
  payer: zeroAddress,
  token: getChainConfig('anvil').usdc,
  limits: { perDay: '10', cooldownSeconds: 0 },
  ...fields,
})
export const fits = (ledger, ...given) =>
  ledger.reserve(reservation(...given)).then(
    () => true,
    (error) => (error.rule ? false : Promise.reject(error)),
  )
export const spentIn = async (ledger) => (await ledger.read()).spent(1, Date.now())
