export const LATE = Symbol('late')

/** Resolves like `work`, or to `LATE`. The work goes on. */
export async function within<T>(
  milliseconds: number,
  work: T | Promise<T>,
): Promise<T | typeof LATE> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<typeof LATE>((resolve) => {
    timer = setTimeout(resolve, milliseconds, LATE)
  })
  try {
    return await Promise.race([work, late])
  } finally {
    clearTimeout(timer)
  }
}

/** Waits for one of the merchant's own functions, for as long as a handler may take. */
export async function inTime<T>(
  { handlerTimeoutSeconds }: { handlerTimeoutSeconds: number },
  work: T | Promise<T>,
): Promise<T> {
  const result = typeof work === 'object' ? await within(handlerTimeoutSeconds * 1000, work) : work
  if (result !== LATE) return result
  throw new Error(`The function did not answer within ${handlerTimeoutSeconds} s.`)
}
