// A payer for the crash test, which buys until it is killed. It prints its deposit, and then each answer that it gets.
import { openTab } from '@recourse/client'
import { connect, serializePaymentInfo } from '@recourse/core'

const { RPC_URL, PRIVATE_KEY, MERCHANT, ORDERS, CONCURRENCY } = process.env

const tab = await openTab({
  ...connect({ network: 'anvil', rpcUrl: RPC_URL, privateKey: PRIVATE_KEY }),
  url: MERCHANT,
  budget: '1.00',
  retrySeconds: 100,
})
const { paymentHash, paymentInfo } = tab.payment
console.log(JSON.stringify({ paymentHash, paymentInfo: serializePaymentInfo(paymentInfo) }))

const orders = JSON.parse(ORDERS)

async function buy() {
  for (let query = orders.shift(); query; query = orders.shift()) {
    const response = await tab.fetch(`/?${new URLSearchParams(query)}`)
    const { status, charged } = response
    const body = await response.text()
    console.log(JSON.stringify({ order: query.order, status, charged: Number(charged), body }))
  }
}

await Promise.all(Array.from({ length: Number(CONCURRENCY) }, buy))
