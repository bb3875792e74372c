type Waiter<Item, Result> = {
  item: Item
  since: number
  resolve(result: Result | Promise<Result>): void
  reject(error: unknown): void
}

export type Batcher<Item, Result> = ((item: Item) => Promise<Result>) & {
  /** Says that this many callers may soon come back. The next batch waits a moment for them. */
  expect(count: number): void
}

const LINGER_MS = 200
/** A caller that has queued this long shares the failure of the batch ahead of it, so an outage builds no endless queue. */
const MAX_QUEUED_MS = 15_000

/**
 * Gives concurrent callers one `run` between them. A lone call starts at once, and those that arrive meanwhile
 * go together next. A result may be a promise, for work that need not hold up the next batch.
 */
export function createBatcher<Item, Result>(
  maxSize: number,
  run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
): Batcher<Item, Result> {
  const waiting: Waiter<Item, Result>[] = []
  let busy = false
  let expected = { count: 0, until: 0 }
  let wake = () => {}

  function linger(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, expected.until - Date.now())
      wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      if (waiting.length < expected.count && Date.now() < expected.until) await linger()
      expected = { count: 0, until: 0 }

      const batch = waiting.splice(0, maxSize)
      try {
        const results = await run(batch.map(({ item }) => item))
        for (const [index, result] of results.entries()) batch[index]?.resolve(result)
      } catch (error) {
        const overdue = waiting.findLastIndex(({ since }) => Date.now() - since > MAX_QUEUED_MS) + 1
        for (const { reject } of [...batch, ...waiting.splice(0, overdue)]) reject(error)
      }
    }
    busy = false
  }

  const add = (item: Item) =>
    new Promise<Result>((resolve, reject) => {
      waiting.push({ item, since: Date.now(), resolve, reject })
      if (waiting.length >= expected.count) wake()
      if (busy) return
      busy = true
      // After this turn of the event loop, so that requests that were read together go together.
      setImmediate(drain)
    })

  return Object.assign(add, {
    expect(count: number) {
      expected = { count: Math.min(count + waiting.length, maxSize), until: Date.now() + LINGER_MS }
    },
  })
}
