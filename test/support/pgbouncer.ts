import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { folderWith } from './folders.js'
import { requireProgram } from './programs.js'

/** Starts PgBouncer in transaction mode in front of a database, and returns the URL through it. */
export async function startPgBouncer(context, databaseUrl) {
  const program = requireProgram(context, 'pgbouncer')
  const url = new URL(databaseUrl)
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  // With the round robin, one transaction after another gets a different session.
  const folder = folderWith(context, {
    'pgbouncer.ini': `[databases]
* = host=${url.hostname} port=${url.port} user=${url.username}
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 5
server_round_robin = 1
`,
  })
  // It refuses to run as root.
  const user = process.getuid() === 0 ? ['-u', 'nobody'] : []
  const server = spawn(program, [...user, join(folder, 'pgbouncer.ini')])
  const closed = once(server, 'close')
  context.onTestFinished(async () => {
    server.kill('SIGKILL')
    await closed
  })

  for await (const line of createInterface({ input: server.stderr })) {
    if (!line.includes('process up')) continue
    setImmediate(() => server.stderr.resume())
    url.port = `${port}`
    return url.href
  }
  throw new Error('PgBouncer did not start.')
}
