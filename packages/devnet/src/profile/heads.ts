/** When each block first appeared, so that a node can be shown as it was a moment ago. */
export class HeadHistory {
  /** Oldest first. The first is older than any time that is asked about. */
  #heads: { number: number; at: number }[] = []

  constructor(private readonly keepMs: number) {}

  /** Takes note of anvil's head. One that has not advanced changes nothing. */
  note(number: number): void {
    const now = Date.now()
    if (number > this.asOf(0)) this.#heads.push({ number, at: now })
    const expired = this.#heads.findLastIndex(({ at }) => at <= now - this.keepMs)
    this.#heads.splice(0, Math.max(expired, 0))
  }

  /** Treats this head as one that every node has long had. */
  reset(number: number): void {
    this.#heads = [{ number, at: 0 }]
  }

  /** The head of this many milliseconds ago. */
  asOf(milliseconds: number): number {
    const time = Date.now() - milliseconds
    return this.#heads.findLast(({ at }) => at <= time)?.number ?? 0
  }
}
