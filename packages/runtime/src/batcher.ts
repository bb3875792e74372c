type Waiter<Item, Result> = {
  item: Item
  resolve(result: Result | Promise<Result>): void
  reject(error: unknown): void
}

/**
 * Gives concurrent callers one `run` between them. A lone call starts at once, and those that arrive meanwhile
 * go together next. A result may be a promise, for work that need not hold up the next batch.
 */
export function createBatcher<Item, Result>(
  maxSize: number,
  run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
): (item: Item) => Promise<Result> {
  const waiting: Waiter<Item, Result>[] = []
  let busy = false

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      const batch = waiting.splice(0, maxSize)
      try {
        const results = await run(batch.map(({ item }) => item))
        for (const [index, result] of results.entries()) batch[index]?.resolve(result)
      } catch (error) {
        for (const { reject } of batch) reject(error)
      }
    }
    busy = false
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject })
      if (busy) return
      busy = true
      // After this turn of the event loop, so that requests that were read together go together.
      setImmediate(drain)
    })
}
