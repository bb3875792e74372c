export { guardedFetch } from '../net/fetch.js'
export { type AllowPrivateHosts, guardHost } from '../net/guard.js'
export { createGuardedTransport } from '../net/transport.js'
