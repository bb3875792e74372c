import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chownSync, mkdtempSync, realpathSync, rmSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { createInterface } from 'node:readline'
import { requireProgram } from './programs.js'

const NOBODY = 65_534

/** Starts a PostgreSQL of the test's own on loopback, and returns its URL. */
export async function startPostgres(context) {
  const postgres = realpathSync(requireProgram(context, 'postgres'))
  const dir = mkdtempSync(join(tmpdir(), 'recourse-postgres-'))
  // It refuses to run as root.
  const user = process.getuid() === 0 ? { uid: NOBODY, gid: NOBODY } : {}
  if (user.uid) chownSync(dir, NOBODY, NOBODY)
  const options = { ...user, cwd: dir }
  const init = [
    '-D',
    dir,
    '-U',
    'recourse',
    '--auth=trust',
    '--no-sync',
    '--locale=C',
    '-E',
    'UTF8',
  ]
  execFileSync(join(dirname(postgres), 'initdb'), init, options)

  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address()
  await once(probe.close(), 'close')

  const server = spawn(postgres, ['-D', dir, '-h', '127.0.0.1', '-p', `${port}`, '-k', ''], options)
  const closed = once(server, 'close')
  context.onTestFinished(async () => {
    server.kill('SIGINT')
    await closed
    rmSync(dir, { recursive: true })
  })

  for await (const line of createInterface({ input: server.stderr })) {
    if (!line.includes('ready to accept connections')) continue
    setImmediate(() => server.stderr.resume())
    return `postgres://recourse@127.0.0.1:${port}/postgres`
  }
  throw new Error('PostgreSQL did not start.')
}
