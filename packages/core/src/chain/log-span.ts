/** After a wider range has been refused, this many must work before the next try. */
const SUCCESSES_BEFORE_RETRY = 16

/**
 * The widest range of blocks that an RPC is believed to serve. A refusal can also be a passing fault, or a cap on
 * results that bites only where logs are dense, so the span keeps trying to grow back.
 */
export type LogSpan = {
  blocks: bigint
  /** How many more ranges of this width must work before it is doubled. */
  successesLeft: number
  /** Whether it has been doubled, and no range this wide has worked since. */
  isTrial: boolean
}

/** The span after a range of `size` blocks has worked. `wasRefused` says that a wider one failed just before. */
export function nextSpan(
  span: LogSpan | undefined,
  size: bigint,
  wasRefused: boolean,
): LogSpan | undefined {
  if (wasRefused)
    return {
      blocks: size,
      successesLeft: span?.isTrial ? SUCCESSES_BEFORE_RETRY : 1,
      isTrial: false,
    }
  if (!span || size < span.blocks) return span
  if (span.successesLeft > 1) return { ...span, successesLeft: span.successesLeft - 1 }
  return { blocks: 2n * size, successesLeft: 1, isTrial: true }
}
