const EXPOSED =
  'PAYMENT-REQUIRED, PAYMENT-RESPONSE, Delivery-Receipt, Payment-Refund, Retry-After, WWW-Authenticate, Payment-Receipt, X-PAYMENT-RESPONSE'

export function isPreflight({ method, headers }: Request): boolean {
  return method === 'OPTIONS' && headers.has('Access-Control-Request-Method')
}

export function preflight({ headers }: Request): Response {
  return new Response(null, {
    status: 204,
    headers: {
      'Access-Control-Allow-Methods': headers.get('Access-Control-Request-Method') ?? '',
      'Access-Control-Allow-Headers': headers.get('Access-Control-Request-Headers') ?? '',
      'Access-Control-Max-Age': '600',
    },
  })
}

/** Lets a page read the payment's headers, whether its origin is allowed here or by the framework. */
export function addCorsHeaders(allowed: string[], request: Request, headers: Headers): void {
  const origin = request.headers.get('Origin')
  if (origin === null) return

  headers.append('Access-Control-Expose-Headers', EXPOSED)
  if (allowed.includes('*') || allowed.includes(origin)) {
    headers.set('Access-Control-Allow-Origin', origin)
    headers.append('Vary', 'Origin')
  }
}
