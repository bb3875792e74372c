type Waiter<Item, Result> = {
  item: Item
  resolve(result: Result | Promise<Result>): void
  reject(error: unknown): void
}

/**
 * Gives concurrent callers one `run` between them. A lone call starts at once, and those that arrive meanwhile
 * go together next. A result may be a promise, for work that need not hold up the next batch.
 *
 * Callers who were concurrent tend to come back. So for up to `lingerMs` after a batch, the next one waits
 * until it has as many as there were then.
 */
export function createBatcher<Item, Result>(
  maxSize: number,
  run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
  lingerMs = 0,
): (item: Item) => Promise<Result> {
  const waiting: Waiter<Item, Result>[] = []
  let busy = false
  let expected = 0
  let lingerUntil = 0
  let wake = () => {}

  function linger(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, lingerUntil - Date.now())
      wake = () => {
        clearTimeout(timer)
        resolve()
      }
    })
  }

  async function drain(): Promise<void> {
    while (waiting.length > 0) {
      if (waiting.length < expected && Date.now() < lingerUntil) await linger()
      const batch = waiting.splice(0, maxSize)
      try {
        const results = await run(batch.map(({ item }) => item))
        for (const [index, result] of results.entries()) batch[index]?.resolve(result)
      } catch (error) {
        for (const { reject } of batch) reject(error)
      }
      expected = Math.min(batch.length + waiting.length, maxSize)
      lingerUntil = Date.now() + lingerMs
    }
    busy = false
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, resolve, reject })
      if (waiting.length >= expected) wake()
      if (busy) return
      busy = true
      // After this turn of the event loop, so that requests that were read together go together.
      setImmediate(drain)
    })
}
