import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { dirname, join } from 'node:path'
import { buffer } from 'node:stream/consumers'
import { onTestFinished } from 'vitest'
import { serveNode } from './http.js'
import { makeFolder, run } from './keys.js'

const env = {
  PATH: process.env.PATH,
  GIT_CONFIG_GLOBAL: '/dev/null',
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'Solver',
  GIT_AUTHOR_EMAIL: 'solver@example.com',
  GIT_COMMITTER_NAME: 'Solver',
  GIT_COMMITTER_EMAIL: 'solver@example.com',
}

/**
 * A repository with one commit, `hash`, on `main`. It lasts until the test ends.
 * A `key` from `keys.ts` signs a commit, and a file whose text is `null` is deleted.
 */
export async function makeRepository(files, { key = undefined, sha256 = false } = {}) {
  const path = makeFolder()
  const git = async (args, options = {}) =>
    (await run('git', args, { cwd: path, ...options, env: { ...env, ...options.env } })).trim()

  async function record(args, signer) {
    const { format, key: id } = signer?.signing ?? {}
    const signing = signer ? ['-c', `gpg.format=${format}`, 'commit', `-S${id}`] : ['commit']
    await git([...signing, '--quiet', '--allow-empty', ...args], {
      env: { GNUPGHOME: signer?.keyringHome },
    })
    return git(['rev-parse', 'HEAD'])
  }

  async function commit(changes, { key = undefined, message = 'Change' } = {}) {
    for (const [name, text] of Object.entries(changes)) {
      const file = join(path, name)
      mkdirSync(dirname(file), { recursive: true })
      if (text === null) rmSync(file)
      else writeFileSync(file, text)
    }
    await git(['add', '--all', '--force'])
    return record(['--message', message], key)
  }

  /** The tree and message of `hash` under another signature, on a branch of its own. */
  async function resign(hash, signer) {
    await git(['switch', '--quiet', '--force-create', `resigned-${hash}`, hash])
    const resigned = await record(['--amend', '--no-edit'], signer)
    await git(['switch', '--quiet', '-'])
    return resigned
  }

  /** The commit as `verifyCommitSignature` takes it. */
  async function read(hash) {
    const raw = await run('git', ['cat-file', 'commit', hash], { cwd: path, env, encoding: null })
    return { hash, raw }
  }

  await git(['init', '-q', '-b', 'main', `--object-format=${sha256 ? 'sha256' : 'sha1'}`])
  return { path, hash: await commit(files, { key }), git, commit, resign, read }
}

/**
 * Serves a repository on loopback until the test ends, and returns its URL. Fetching from it needs
 * `allowPrivateHosts`. With `byHash: false` it speaks the old protocol, and gives out only refs.
 */
export function serveRepository(repository, { protocol = 'http', byHash = true } = {}) {
  return protocol === 'git'
    ? serveDaemon(repository)
    : serveNode(smartHttp(repository, { byHash })).then((origin) => `${origin}/repo.git`)
}

/** A request listener that runs `git http-backend` for any path that starts with `/repo.git`. */
export function smartHttp({ path }, { byHash = true } = {}) {
  return async (request, response) => {
    const { pathname, search } = new URL(request.url, 'http://localhost')
    const output = await run('git', ['http-backend'], {
      input: await buffer(request),
      encoding: null,
      maxBuffer: Number.POSITIVE_INFINITY,
      env: {
        ...env,
        GIT_HTTP_EXPORT_ALL: '1',
        GIT_PROJECT_ROOT: path,
        GIT_PROTOCOL: byHash ? request.headers['git-protocol'] : undefined,
        PATH_INFO: pathname.replace('/repo.git', '/.git'),
        QUERY_STRING: search.slice(1),
        REQUEST_METHOD: request.method,
        CONTENT_TYPE: request.headers['content-type'],
        HTTP_CONTENT_ENCODING: request.headers['content-encoding'],
      },
    }).catch((error) => error.stdout)

    const end = output.indexOf('\r\n\r\n')
    const lines = output.subarray(0, end).toString().split('\r\n')
    const { Status = '200', ...headers } = Object.fromEntries(lines.map((line) => line.split(': ')))
    response.writeHead(Number.parseInt(Status, 10), headers).end(output.subarray(end + 4))
  }
}

/** `git daemon` cannot choose a free port, so it runs once for each connection, as under inetd. */
async function serveDaemon({ path }) {
  const server = createServer((socket) => {
    const args = ['daemon', '--inetd', '--export-all', `--interpolated-path=${path}`]
    const daemon = spawn('git', [...args, '--log-destination=none'], { env })
    daemon.stdin.on('error', () => {})
    socket.on('error', () => daemon.stdin.end()).pipe(daemon.stdin)
    daemon.stdout.pipe(socket)
  }).listen(0, '127.0.0.1')
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  return `git://127.0.0.1:${server.address().port}/repo.git`
}
