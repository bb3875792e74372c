import { connect } from 'node:net'
import pg from 'pg'

/** How long the server gets to take a cancellation, and then a goodbye. */
const PARTING_MS = 1000
const CANCEL_REQUEST_CODE = 80_877_102

/** A connection that always ends, even if the server has gone silent, and that leaves no statement running. */
export class Connection extends pg.Client {
  // pg sets these, and its types leave them out.
  declare readonly processID: number
  declare readonly secretKey: number
  declare readonly connectionParameters: { query_timeout: number }

  /** Set when nobody waits any more for a statement that was sent. */
  isAbandoned = false

  /** How long the statements that are sent from now on wait for their answers. */
  setTimeout(milliseconds: number): void {
    this.connectionParameters.query_timeout = milliseconds
  }

  destroy(): void {
    this.connection.stream.destroy()
  }

  override end(): Promise<void>
  override end(callback: (error: Error) => void): void
  override end(callback?: (error: Error) => void): Promise<void> | void {
    const hangUp = () => {
      setTimeout(() => this.destroy(), PARTING_MS).unref()
      return callback ? super.end(callback) : super.end()
    }
    // In this order, since a pooler forgets whose statement it is once the connection has closed.
    return this.isAbandoned ? this.#cancel().then(hangUp) : hangUp()
  }

  /** PostgreSQL does not notice a closed connection while it works or waits for a lock. It is told on a new one. */
  #cancel(): Promise<void> {
    const request = Buffer.alloc(16)
    const fields = [request.length, CANCEL_REQUEST_CODE, this.processID, this.secretKey]
    for (const [index, field] of fields.entries()) request.writeInt32BE(field, 4 * index)

    const { host, port } = this
    const address = host.startsWith('/') ? { path: `${host}/.s.PGSQL.${port}` } : { host, port }
    return new Promise((resolve) => {
      connect({ ...address, signal: AbortSignal.timeout(PARTING_MS) })
        .on('error', () => {})
        .on('close', () => resolve())
        .resume()
        .write(request)
    })
  }
}
