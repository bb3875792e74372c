export { answerError, bodyTooLarge, HttpError, httpErrorOf, serverErrorFor } from '../http/error.js'
export { checkHealth, healthSchema } from '../http/health.js'
export { clientOf, rateLimit, sizeLimit } from '../http/limits.js'
export { type DocumentedOperation, serveOpenApi } from '../http/openapi.js'
export {
  bearerOf,
  bytes,
  hashParameter,
  none,
  type Operation,
  type OperationInput,
  plainText,
  readInput,
} from '../http/operation.js'
export { endSession, findSession, issueSecret, spendNonce } from '../http/sign-in/sessions.js'
