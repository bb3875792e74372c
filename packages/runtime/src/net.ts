// For the CLI, which would otherwise load the database to make one request. It is not public API.
export { PrivateHostError } from './net/guard.js'
export { createGuardedTransport, type Transport } from './net/transport.js'
