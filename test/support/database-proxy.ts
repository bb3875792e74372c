import { once } from 'node:events'
import { connect, createServer } from 'node:net'

/**
 * A TCP proxy on loopback, in front of a database. `cut` and `silence` act on the connections that are open, and new ones
 * work. `onSend` sees what a client sends before the database does, and may call either.
 */
export async function startDatabaseProxy(databaseUrl, { onSend = (_bytes) => {} } = {}) {
  const target = new URL(databaseUrl)
  const sockets = new Set()
  const links = new Set()

  // Half-open, or Node would answer a silenced client's goodbye.
  const server = createServer({ allowHalfOpen: true, noDelay: true }, (client) => {
    const database = connect({ port: Number(target.port), host: target.hostname, noDelay: true })
    const link = { client, database }
    links.add(link)
    client.on('data', (bytes) => links.has(link) && onSend(bytes))

    for (const [from, to] of [
      [client, database],
      [database, client],
    ]) {
      const hangUp = () => links.delete(link) && [from.end(), to.end()]
      sockets.add(from)
      from.on('data', (bytes) => links.has(link) && to.write(bytes))
      from.on('end', hangUp).on('error', hangUp)
      from.on('close', () => sockets.delete(from))
    }
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')

  const url = new URL(databaseUrl)
  url.host = `127.0.0.1:${server.address().port}`

  return {
    url: url.href,

    /** Resets both sides. */
    cut() {
      for (const { client, database } of links) {
        client.resetAndDestroy()
        database.destroy()
      }
      links.clear()
    },

    /** Passes nothing more in either direction, and neither side learns if the other closes. */
    silence() {
      links.clear()
    },

    async close() {
      links.clear()
      for (const socket of sockets) socket.destroy()
      await new Promise((resolve) => server.close(resolve))
    },
  }
}
