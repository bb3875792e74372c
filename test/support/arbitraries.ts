import fc from 'fast-check'
import { getAddress, numberToHex } from 'viem'

const uint = (bits) => fc.bigInt(0n, 2n ** BigInt(bits) - 1n)
const address = uint(160).map((value) => getAddress(numberToHex(value, { size: 20 })))
const time = uint(48).map(Number)
const bps = fc.integer({ min: 0, max: 10_000 })

export const anyPaymentInfo = fc.record(
  {
    operator: address,
    payer: address,
    receiver: address,
    token: address,
    maxAmount: uint(120),
    preApprovalExpiry: time,
    authorizationExpiry: time,
    refundExpiry: time,
    minFeeBps: bps,
    maxFeeBps: bps,
    feeReceiver: address,
    salt: uint(256),
  },
  { noNullPrototype: true },
)
