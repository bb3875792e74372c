import type { OpenSale, Payment, Scheme } from '../sale/scheme.js'

const payment = { kind: 'granted' } as const

const freeSale: OpenSale = {
  payment,
  price: undefined,
  streams: 'always',
  finish: async ({ isServed }) => ({ headers: {}, ended: { payment, isServed, charged: 0n } }),
}

const noPayment: Payment = {
  check: async () => ({ payer: undefined, begin: async () => freeSale }),
}

/** A request that the route's `grant` lets through for free. Nothing is priced or stored. */
export function grantScheme(): Scheme {
  return {
    offer: () => undefined,
    recognizes: ({ route }) => route.hasGrant,
    read: async (request) => ((await request.isGranted()) ? noPayment : undefined),
  }
}
