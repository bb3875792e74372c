import { type Hash, isHash } from 'viem'

const lists = ['payments', 'requests', 'sales', 'disputes', 'review'] as const

export type Section = (typeof lists)[number]
/** `id` is a payment's hash under `payments` and `sales`, and a case's key elsewhere. */
export type Route = { section: Section; id?: Hash }

export function parseRoute(fragment: string, home: Section): Route | undefined {
  const [name, id, ...rest] = fragment.replace(/^#/, '').split('/').filter(Boolean)
  const section = name === undefined ? home : lists.find((list) => list === name)
  if (!section || rest.length > 0) return undefined
  if (id === undefined) return { section }
  return isHash(id) ? { section, id } : undefined
}

export function hrefOf(section: Section, id?: Hash): string {
  return id ? `#/${section}/${id}` : `#/${section}`
}
