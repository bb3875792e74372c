import * as z from 'zod'

const whole = z
  .string()
  .regex(/^\d{1,7}$/, 'must be a whole number')
  .transform(Number)

export const paging = {
  limit: whole.pipe(z.int().min(1).max(100)).default(50),
  cursor: whole.default(0),
}

export function pageOf<Item>(
  items: Item[],
  { limit, cursor }: { limit: number; cursor: number },
): { items: Item[]; cursor?: string } {
  return items.length < limit ? { items } : { items, cursor: `${cursor + limit}` }
}
