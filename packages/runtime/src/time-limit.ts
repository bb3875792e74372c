import { RecourseError } from '@recourse/core'

export class TimeLimitError extends RecourseError {
  override name = 'TimeLimitError'
}

/** Stops waiting for `work`, which may go on. It leaves no timer behind, so it suits work that is done very often. */
export async function withTimeLimit<Result>(
  milliseconds: number,
  work: Promise<Result>,
): Promise<Result> {
  let timer: NodeJS.Timeout | undefined
  const late = new Promise<never>((_, reject) => {
    const giveUp = () => reject(new TimeLimitError(`It did not end in ${milliseconds / 1000} s.`))
    timer = setTimeout(giveUp, milliseconds)
  })
  try {
    return await Promise.race([work, late])
  } finally {
    clearTimeout(timer)
  }
}
