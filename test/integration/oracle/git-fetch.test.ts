import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:https'
import { join } from 'node:path'
import { InvalidInputError } from '@recourse/core'
import { isGitHost } from '@recourse/core/internal/work'
import { resolveCommit } from '@recourse/oracle'
import { afterEach, describe, expect, onTestFinished, test, vi } from 'vitest'
import { withCommit } from '../../../packages/oracle/src/git/fetch.js'
import { makeRepository, serveRepository, smartHttp } from '../../support/git.js'
import { gate, serveNode } from '../../support/http.js'
import { makeFolder, run } from '../../support/keys.js'

afterEach(() => vi.unstubAllEnvs())

/** The host that had the commit, and the text of each file in it. */
function fetchFiles(hash, hosts, options = {}) {
  return withCommit({ hash, hosts, allowPrivateHosts: true, ...options }, async (commit) => {
    const folder = await commit.checkout()
    const files = readdirSync(folder, { recursive: true, withFileTypes: true })
      .filter((entry) => !entry.isDirectory())
      .map((entry) => join(entry.parentPath, entry.name))
      .map((path) => [path.slice(folder.length + 1), readFileSync(path, 'utf8')])
    return { host: commit.host, files: Object.fromEntries(files) }
  })
}

const failureOf = (promise) => promise.then(expect.unreachable, (error) => error)
const inconclusive = (message) => ({
  name: 'InconclusiveError',
  message: expect.stringMatching(message),
})

/** Writes an object as given, even one that git would never make. */
function writeObject(repository, type, input) {
  return repository.git(['hash-object', '-w', '--literally', '-t', type, '--stdin'], { input })
}

function writeTree(repository, entries) {
  const parts = entries.flatMap(([mode, name, hash]) => [
    Buffer.from(`${mode} ${name}\0`),
    Buffer.from(hash, 'hex'),
  ])
  return writeObject(repository, 'tree', Buffer.concat(parts))
}

async function fetchTree(repository, entries) {
  const tree = await writeTree(repository, entries)
  const hash = await repository.git(['commit-tree', '-m', 'Odd', tree])
  return fetchFiles(hash, [repository.path], { allowLocal: true })
}

describe('fetching', () => {
  test.each([
    ['smart HTTP', {}],
    ['git://', { protocol: 'git' }],
    ['a server that refuses fetch by hash', { byHash: false }],
  ])('W4: finds a commit 200 deep on a side branch, over %s', async (_name, server) => {
    const repository = await makeRepository({ 'a.txt': 'main' })
    await repository.git(['switch', '-c', 'side'])
    const hash = await repository.commit({ 'a.txt': 'side', 'src/b.txt': 'b' })
    const next = 'commit refs/heads/side\ncommitter A <a@example.com> 1 +0000\ndata 0\n'
    const input = `${next}from ${hash}\ndeleteall\n${next.repeat(199)}`
    await repository.git(['switch', 'main'])
    await repository.git(['fast-import', '--quiet'], { input })

    const { files } = await fetchFiles(hash, [await serveRepository(repository, server)])
    expect(files).toEqual({ 'a.txt': 'side', 'src/b.txt': 'b' })
  })

  test('W4: finds a SHA-256 commit that only the second host has', async () => {
    const other = await makeRepository({ 'a.txt': 'other' })
    const repository = await makeRepository({ 'a.txt': 'a' }, { sha256: true })
    const hosts = [await serveRepository(other), await serveRepository(repository)]

    expect(await fetchFiles(repository.hash, hosts)).toEqual({
      host: hosts[1],
      files: { 'a.txt': 'a' },
    })
  })

  test("checks an HTTPS host's certificate", async () => {
    const repository = await makeRepository({ 'a.txt': 'a' })
    const pem = join(makeFolder(), 'tls.pem')
    await run('openssl', [
      ...['req', '-x509', '-newkey', 'rsa:2048', '-nodes', '-subj', '/CN=localhost'],
      ...['-keyout', `${pem}.key`, '-out', pem],
    ])
    const tls = { cert: readFileSync(pem), key: readFileSync(`${pem}.key`) }
    const server = createServer(tls, smartHttp(repository)).listen(0, '127.0.0.1')
    await once(server, 'listening')
    onTestFinished(() => server.close().closeAllConnections())
    const hosts = [`https://localhost:${server.address().port}/repo.git`]

    const error = await failureOf(fetchFiles(repository.hash, hosts))
    expect(error).toMatchObject(inconclusive(/certificate/))
    vi.stubEnv('GIT_SSL_CAINFO', pem)
    expect((await fetchFiles(repository.hash, hosts)).files).toEqual({ 'a.txt': 'a' })
  })

  test("W5: is inconclusive when no host supplies the commit, and names each one's fault", async () => {
    const other = await makeRepository({ 'a.txt': randomBytes(2 ** 20) })
    const hosts = [
      await serveRepository(await makeRepository({})),
      await serveNode((_request, response) => response.destroy()),
      await serveRepository(other),
    ]
    const error = await failureOf(fetchFiles(other.hash, hosts, { maxDownloadBytes: 2 ** 20 }))

    expect(error.name).toBe('InconclusiveError')
    expect(error.details.split('\n')).toEqual([
      `${hosts[0]}: It does not have the commit.`,
      expect.stringContaining(`${hosts[1]}: git failed`),
      `${hosts[2]}: It sent more than 1 MiB.`,
    ])
  })

  test('W5: is inconclusive when a host never answers', async () => {
    const hosts = [await serveNode(() => {})]
    const error = await failureOf(fetchFiles('a'.repeat(40), hosts, { timeoutSeconds: 0.3 }))
    expect(error).toMatchObject(inconclusive(/timed out after 0.3 s/))
  })

  test('W5: is inconclusive without git', async () => {
    const hosts = [await serveNode(() => {})]
    vi.stubEnv('PATH', makeFolder())
    const error = await failureOf(fetchFiles('a'.repeat(40), hosts))
    expect(error).toMatchObject(inconclusive(/git is not installed/))
  })

  test('leaves nothing behind when it is cancelled, or when its caller fails', async () => {
    const repository = await makeRepository({ 'a.txt': 'a' })
    const temporary = makeFolder()
    vi.stubEnv('TMPDIR', temporary)
    const controller = new AbortController()
    const closed = gate()
    const silent = await serveNode((request) => {
      request.socket.on('close', closed.open)
      controller.abort(new Error('Stopping'))
    })

    const cancelled = fetchFiles(repository.hash, [silent], { signal: controller.signal })
    await expect(cancelled).rejects.toThrow(/^Stopping$/)
    await closed.opened
    const parameters = { hash: repository.hash, hosts: [repository.path], allowLocal: true }
    const failing = withCommit(parameters, async ({ checkout }) => {
      await checkout()
      throw new Error('Mine')
    })
    await expect(failing).rejects.toThrow(/^Mine$/)
    expect(readdirSync(temporary)).toEqual([])
  })

  test('sends nothing to a private host, even by a redirect', async () => {
    const repository = await makeRepository({ 'a.txt': 'a' })
    const listener = vi.fn(smartHttp(repository))
    const inner = await serveNode(listener)
    const outer = await serveNode((request, response) => {
      response.writeHead(302, { location: inner + request.url }).end()
    })
    const { port } = new URL(inner)
    const redirecting = `http://localhost:${new URL(outer).port}/repo.git`
    const hosts = [
      `${inner}/repo.git`,
      `http://0x7f.1:${port}/repo.git`,
      `http://[::ffff:127.0.0.1]:${port}/repo.git`,
      `git://127.1:${port}/repo.git`,
      redirecting,
    ]
    const options = { allowPrivateHosts: ['localhost'] }
    const error = await failureOf(fetchFiles(repository.hash, hosts, options))

    expect(error.details.match(/is on a private address/g)).toHaveLength(hosts.length)
    expect(listener).not.toHaveBeenCalled()
    expect((await fetchFiles(repository.hash, [redirecting])).files).toEqual({ 'a.txt': 'a' })
  })

  test('does not use dumb HTTP', async () => {
    const { hash } = await makeRepository({})
    const paths = []
    const host = await serveNode((request, response) => {
      paths.push(request.url)
      response.end(request.url === '/HEAD' ? 'ref: refs/heads/a\n' : `${hash}\trefs/heads/a\n`)
    })

    expect(await failureOf(fetchFiles(hash, [host]))).toMatchObject(inconclusive(/dumb/))
    expect(paths.filter((path) => path.includes('objects'))).toEqual([])
  })

  test("ignores the user's git settings", async () => {
    const repository = await makeRepository({ 'a.txt': 'a\n' })
    const host = await serveRepository(repository)
    const home = makeFolder()
    writeFileSync(join(home, '.gitconfig'), `[url "${host}/wrong"]\ninsteadOf = ${host}\n`)
    vi.stubEnv('HOME', home)
    vi.stubEnv('GIT_CONFIG_GLOBAL', join(home, '.gitconfig'))
    vi.stubEnv('GIT_OBJECT_DIRECTORY', home)

    expect((await fetchFiles(repository.hash, [host])).files).toEqual({ 'a.txt': 'a\n' })
    expect(readdirSync(home)).toEqual(['.gitconfig'])
  })
})

describe('hosts and hashes from a stranger', () => {
  const hash = 'a'.repeat(40)

  test.each([
    '--upload-pack=true',
    'ext::true',
    'file:///nothing',
    'ssh://localhost/repo',
    'me@localhost:repo',
    'http://localhost/$(true)',
    'http://localhost/a;true',
    'http://localhost/a\n',
    'git://localhost/a%0ab',
    'git://-localhost/repo',
    'http://me:secret@localhost/repo',
    'http://localhost:99999/repo',
    `http://localhost/${'a'.repeat(512)}`,
    '',
  ])('W7: refuses the host %j without running a program', async (host) => {
    vi.stubEnv('PATH', '')
    const options = { allowLocal: true, allowPrivateHosts: false }
    const error = await failureOf(fetchFiles(hash, [host], options))

    expect(isGitHost(host)).toBe(false)
    expect(error).toBeInstanceOf(InvalidInputError)
    expect(error.message).not.toContain('secret')
  })

  test.each(['--all', 'main', 'abc123', `0x${hash}`, `${hash}\n`, `${hash}:refs/a`])(
    'W7: refuses the hash %j',
    async (text) => {
      const fetching = fetchFiles(text, ['http://localhost/'], { allowPrivateHosts: false })
      await expect(fetching).rejects.toThrow(/must be a full commit hash/)
    },
  )

  test('W7: skips a bad host among good ones, and takes a local path only if allowed', async () => {
    const repository = await makeRepository({})
    const good = await serveRepository(repository)

    expect((await fetchFiles(repository.hash, ['-x', repository.path, good])).host).toBe(good)
    await expect(fetchFiles(repository.hash, [repository.path])).rejects.toThrow(InvalidInputError)
    await expect(fetchFiles(repository.hash, Array(9).fill(good))).rejects.toThrow(/hosts/)
  })
})

describe('a checkout', () => {
  test('has the bytes committed, whatever attributes, submodules and replace refs say', async () => {
    const repository = await makeRepository({ 'a.txt': '$Id$\n' })
    const attributes = '* text eol=crlf ident export-ignore filter=lfs working-tree-encoding=UTF-16'
    const real = await repository.git(['rev-parse', 'HEAD:a.txt'])
    await repository.git(['replace', real, await writeObject(repository, 'blob', 'Replaced')])

    const { files } = await fetchTree(repository, [
      ['100644', '.gitattributes', await writeObject(repository, 'blob', attributes)],
      ['100644', 'a.txt', real],
      ['160000', 'module', 'b'.repeat(40)],
    ])
    expect(files).toEqual({ '.gitattributes': attributes, 'a.txt': '$Id$\n' })
  })

  test('keeps a link only if it stays inside the tree', async () => {
    const repository = await makeRepository({ 'src/a.txt': 'a' })
    const links = {
      inside: 'src/a.txt',
      absolute: repository.path,
      dangling: 'nothing',
      'src/root': '..',
      chained: 'src/root/..',
    }
    for (const [name, to] of Object.entries(links)) symlinkSync(to, join(repository.path, name))
    const hash = await repository.commit({})

    await withCommit({ hash, hosts: [repository.path], allowLocal: true }, async ({ checkout }) => {
      const folder = await checkout()
      expect(readdirSync(folder).sort()).toEqual(['inside', 'src'])
      expect(existsSync(join(folder, 'src/root/inside'))).toBe(true)
    })
  })

  test.each(['.git', '.GIT', '..', 'a/b', 'n'.repeat(256)])('refuses the name %s', async (name) => {
    const repository = await makeRepository({ 'a.txt': 'a' })
    const tree = await repository.git(['rev-parse', 'HEAD^{tree}'])
    await expect(fetchTree(repository, [['40000', name, tree]])).rejects.toThrow(InvalidInputError)
  })

  test.each([
    ['too many files', 9, 1, /more than 50000 files/],
    ['too many bytes', 3, 2 ** 20, /more than 512 MiB/],
  ])('refuses a small download that unfolds into %s', async (_name, depth, size, message) => {
    const repository = await makeRepository({})
    const tenOf = (mode, hash) => [...'0123456789'].map((n) => [mode, n.repeat(50), hash])
    let entries = tenOf('100644', await writeObject(repository, 'blob', Buffer.alloc(size)))
    for (let level = 1; level < depth; level++) {
      entries = tenOf('40000', await writeTree(repository, entries))
    }
    const error = await failureOf(fetchTree(repository, entries))

    expect(error).toBeInstanceOf(InvalidInputError)
    expect(error.message).toMatch(message)
  })

  test('refuses a hash that is not a commit', async () => {
    const repository = await makeRepository({ 'a.txt': 'a' })
    await repository.git(['tag', '-m', 'One', 'v1'])
    const tag = await repository.git(['rev-parse', 'v1'])
    const error = await failureOf(fetchFiles(tag, [await serveRepository(repository)]))

    expect(error).toEqual(new InvalidInputError(`${tag} is a tag, not a commit.`))
  })
})

test('resolves a branch, a tag and HEAD, and a short hash in a local repository', async () => {
  const repository = await makeRepository({})
  await repository.git(['tag', '-m', 'One', 'v1'])
  const head = await repository.commit({ 'a.txt': 'a' })
  const options = { allowLocal: true, allowPrivateHosts: true }

  for (const repo of [repository.path, await serveRepository(repository)]) {
    const resolve = (revision) => resolveCommit(repo, revision, options)
    const hashes = await Promise.all(['HEAD', 'main', 'v1'].map(resolve))
    expect(hashes).toEqual([head, head, repository.hash])
    await expect(resolve('absent')).rejects.toThrow(/no commit named "absent"/)
    await expect(resolve('--all')).rejects.toThrow(/Invalid revision/)
  }
  expect(await resolveCommit(repository.path, head.slice(0, 8), options)).toBe(head)
  await expect(resolveCommit(makeFolder(), 'HEAD', options)).rejects.toThrow(/not a git repo/)
})
