// Tells a mistake in our own code from a failure of the RPC, the database or the network.
import { HttpRequestError, RpcError, RpcRequestError, WebSocketRequestError } from 'viem'

/** What may be logged of a bug. Its message is left out, since that can quote a key or a paid body. */
export type BugReport = { error: string; stack: string[] }

const BUG_TYPES = [TypeError, RangeError, ReferenceError, SyntaxError, URIError, EvalError]
const RPC_FAILURES = [HttpRequestError, WebSocketRequestError, RpcRequestError, RpcError]
/** Node's `fetch` throws a `TypeError` with one of these when a connection fails or breaks off. */
const FETCH_FAILURES = ['fetch failed', 'terminated']
const MAX_CAUSES = 16
const MAX_FRAMES = 30

/** Looks through an error and its causes, since viem and Drizzle wrap whatever is thrown inside them. */
export function findBug(thrown: unknown): BugReport | undefined {
  let error = thrown
  for (let depth = 0; depth < MAX_CAUSES && error instanceof Error; depth++) {
    if (isNetworkFailure(error)) return undefined
    const type = BUG_TYPES.find((type) => error instanceof type)
    if (type) return { error: type.name, stack: framesOf(error) }
    error = error.cause
  }
  return undefined
}

/** Whatever caused one of these, such as an answer that is not JSON, is the other side's doing. */
function isNetworkFailure(error: Error): boolean {
  return (
    RPC_FAILURES.some((type) => error instanceof type) ||
    error.name === 'FetchFailedError' ||
    FETCH_FAILURES.includes(error.message)
  )
}

/** A stack starts with the message, which may have lines that look like frames. */
function framesOf({ stack = '', message }: Error): string[] {
  const lines = stack.replace(message, '').split('\n')
  const start = lines.map((line) => line.startsWith('    at ')).lastIndexOf(false) + 1
  return lines.slice(start, start + MAX_FRAMES).map((line) => line.trim())
}
