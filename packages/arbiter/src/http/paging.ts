// A cursor names the last item of the page before. Release 0.1.0 gave out plain offsets, which are still taken.
import { hashParameter } from '@recourse/runtime/internal/http'
import * as z from 'zod'

const OFFSET = /^\d{1,7}$/

const whole = z.string().regex(OFFSET, 'must be a whole number').transform(Number)
const digits = (most: number) =>
  z
    .string()
    .regex(new RegExp(`^\\d{1,${most}}$`))
    .transform(Number)

function pagingBy<Position>(position: z.ZodType<Position>) {
  const cursor = z.string().transform((text, context): { offset?: number; after?: Position } => {
    if (OFFSET.test(text)) return { offset: Number(text) }
    const { success, data } = position.safeParse(text.split('-'))
    if (success) return { after: data }
    context.addIssue('must be the cursor of an earlier page')
    return z.NEVER
  })
  return { limit: whole.pipe(z.int().min(1).max(100)).default(50), cursor: cursor.optional() }
}

export const paymentPaging = pagingBy(
  z
    .tuple([digits(15), digits(9)])
    .transform(([blockNumber, logIndex]) => ({ blockNumber, logIndex })),
)

export const casePaging = pagingBy(
  z.tuple([digits(16), hashParameter]).transform(([deadline, id]) => ({ deadline, id })),
)

/** The cursor for the page after these rows, if there may be one. */
export function nextPage<Row>(
  rows: Row[],
  limit: number,
  positionOf: (row: Row) => [number, number | string],
): { cursor?: string } {
  const last = rows[limit - 1]
  return last ? { cursor: positionOf(last).join('-') } : {}
}
