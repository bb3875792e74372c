import { openTab } from '@recourse/client'
import { signVoucher } from '@recourse/core'
import { decodePaymentRequiredHeader, encodePaymentSignatureHeader } from '@x402/core/http'
import { generatePrivateKey, privateKeyToAccount } from 'viem/accounts'
import { openShop } from './shop.js'

export const TICK = 1000n

/** Answers with the status, and uses the amount, that the query names. */
export function obliging(request, sale) {
  const query = new URL(request.url).searchParams
  if (query.has('use')) sale.use(BigInt(query.get('use')))
  return Response.json({ id: crypto.randomUUID() }, { status: Number(query.get('status') ?? 200) })
}

export function openTabShop(devnet, { route = {}, ...rest } = {}) {
  return openShop(devnet, {
    handler: obliging,
    route: { price: '$0.001', tab: true, ...route },
    ...rest,
  })
}

export function tabAt(devnet, url, options = {}) {
  return openTab({ ...devnet.connect(devnet.accounts.payer), url, budget: '1.00', ...options })
}

/** A tab whose vouchers the test writes itself. */
export async function rawTabAt(devnet, url, options = {}) {
  const voucherKey = privateKeyToAccount(generatePrivateKey())
  const tab = await tabAt(devnet, url, { voucherKey, ...options })
  const { paymentHash, paymentInfo } = tab.payment
  const { accepts } = decodePaymentRequiredHeader(
    (await fetch(url)).headers.get('PAYMENT-REQUIRED'),
  )

  const sign = (sequence, total) =>
    signVoucher(devnet.publicClient, { paymentInfo, voucherKey, sequence: BigInt(sequence), total })
  const present = async (voucher, to = url, rest = {}) => {
    const { total, sequence, signature } = await voucher
    const payload = {
      tab: paymentHash,
      voucher: { total: `${total}`, sequence: `${sequence}`, signature },
      ...rest,
    }
    const header = encodePaymentSignatureHeader({
      x402Version: 2,
      accepted: accepts.at(-1),
      payload,
    })
    return fetch(to, { headers: { 'PAYMENT-SIGNATURE': header } })
  }
  return { ...tab, sign, present }
}

export const refusalOf = async (response) => [response.status, (await response.json()).error]
