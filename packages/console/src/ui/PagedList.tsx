import { type InfiniteData, useInfiniteQuery } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Loaded } from './Loaded.js'

type Cursor = string | undefined
type Page<Item> = { items: Item[]; cursor?: Cursor }
type Props<Item> = {
  name: string[]
  what: string
  load(cursor: Cursor): Promise<Page<Item>>
  empty: ReactNode
  children(items: Item[]): ReactNode
}

export function PagedList<Item>({ name, what, load, empty, children }: Props<Item>): ReactNode {
  const query = useInfiniteQuery<Page<Item>, Error, InfiniteData<Page<Item>>, string[], Cursor>({
    queryKey: name,
    queryFn: ({ pageParam }) => load(pageParam),
    initialPageParam: undefined,
    getNextPageParam: (page) => page.cursor,
  })

  return (
    <Loaded query={query} what={what}>
      {({ pages }) => {
        const items = pages.flatMap((page) => page.items)
        return (
          <>
            {items.length > 0 ? children(items) : empty}
            {query.hasNextPage && (
              <button type="button" onClick={() => query.fetchNextPage()}>
                {query.isFetchingNextPage ? 'Loading…' : 'Show more'}
              </button>
            )}
          </>
        )
      }}
    </Loaded>
  )
}
