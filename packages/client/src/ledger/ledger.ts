import { InvalidInputError, RecourseError } from '@recourse/core'
import {
  formatLine,
  type LedgerLine,
  type LedgerNote,
  parseLine,
  type Reservation,
  VERSION,
} from './lines.js'
import { LedgerState } from './state.js'

/** Where a ledger's lines are kept. Every reader must see all writers' lines, whole and in one order. */
export type LedgerStore = {
  /** For messages. */
  name: string
  /** Resolves once the line is durable. */
  append(line: string): Promise<void>
  /** The lines that it has not yielded before. */
  readNew(): AsyncIterable<string> | Iterable<string>
}

/** A line that lands behind a torn one is lost with it. */
const MAX_WRITES = 3

/**
 * A wallet's budget and its audit log. A writer appends its reservation, and then reads up to it to learn whether
 * it stands. So processes need no lock, and one that is killed holds up no other.
 */
export class Ledger {
  readonly #store: LedgerStore
  readonly #state = new LedgerState()
  #lineCount = 0
  #parseError: unknown
  #queue: Promise<unknown> = Promise.resolve()

  /** Without a store, it lasts as long as the process. */
  constructor(store: LedgerStore = inMemory()) {
    this.#store = store
  }

  /** @internal */
  read(): Promise<LedgerState> {
    return this.#enqueue(async () => this.#state)
  }

  /** @internal Throws a `PolicyError` unless the amount is now set aside. */
  reserve(reservation: Reservation): Promise<void> {
    return this.#enqueue(async () => {
      const line = { ...stamp(), ...reservation, ref: crypto.randomUUID() }
      const violation = this.#state.findViolation(line)
      if (violation) throw violation

      const verdict = await this.#write(line)
      if (verdict === 'duplicate')
        throw new InvalidInputError(`Payment ${line.paymentHash} has been signed before.`)
      if (verdict) throw verdict
    })
  }

  /** @internal */
  async note(note: LedgerNote): Promise<void> {
    await this.#enqueue(() => this.#write({ ...stamp(), ...note }))
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const turn = this.#queue.then(() => this.#catchUp()).then(work)
    this.#queue = turn.catch(() => {})
    return turn
  }

  async #write(line: LedgerLine): Promise<ReturnType<LedgerState['apply']>> {
    const text = formatLine(line)
    for (let writes = 0; writes < MAX_WRITES; writes++) {
      await this.#store.append(text)
      const found = await this.#catchUp(text)
      if (found) return found.verdict
    }
    throw new RecourseError(`What is written to ${this.#store.name} cannot be read back.`)
  }

  async #catchUp(own?: string): Promise<{ verdict: ReturnType<LedgerState['apply']> } | undefined> {
    if (this.#parseError) throw this.#parseError
    let found: { verdict: ReturnType<LedgerState['apply']> } | undefined
    for await (const text of this.#store.readNew()) {
      const line = this.#parse(text)
      const verdict = line && this.#state.apply(line)
      if (text === own) found ??= { verdict }
    }
    return found
  }

  #parse(text: string): LedgerLine | undefined {
    try {
      return parseLine(text, `line ${++this.#lineCount} of ${this.#store.name}`)
    } catch (error) {
      // The store has moved past the line, and the state would be wrong without it.
      this.#parseError = error
      throw error
    }
  }
}

const stamp = () => ({ v: VERSION, at: new Date().toISOString() }) as const

function inMemory(): LedgerStore {
  const unread: string[] = []
  return {
    name: 'the ledger',
    append: async (line) => void unread.push(line),
    readNew: () => unread.splice(0),
  }
}
