import { once } from 'node:events'

/** Stops waiting for work that cannot be cancelled, such as a look-up or a query. */
export function unlessAborted<Result>(
  signal: AbortSignal,
  work: () => Promise<Result>,
): Promise<Result> {
  const abandoned = once(signal, 'abort').then(() => Promise.reject(signal.reason))
  return Promise.race([work(), abandoned])
}
