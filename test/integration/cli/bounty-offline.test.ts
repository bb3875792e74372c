import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { generatePrivateKey, privateKeyToAddress } from 'viem/accounts'
import { expect, test } from 'vitest'
import { cliAs, finished, lastJson } from '../../support/cli.js'
import { testEngine } from '../../support/engine.js'
import { makeRepository, serveRepository } from '../../support/git.js'
import { node } from '../../support/projects.js'

const offline = () => cliAs('bounty', { rpcUrl: undefined })

test('verify gives each verdict its own exit code, from local paths, whatever .env holds', async (context) => {
  testEngine(context)
  const user = offline()
  writeFileSync(join(user.cwd, '.env'), 'RPC_URL=nonsense\n')
  const tests = await makeRepository(node.tests)
  const solution = await makeRepository(node.wrong)
  await solution.commit(node.solution)
  const verify = (repo, commit, ...flags) =>
    user.run(
      ...['verify', '--tests-repo', tests.path, '--tests-commit', tests.hash],
      ...['--solution-repo', repo, '--solution-commit', commit, ...flags],
    )

  const [pass, fail, missing, refused] = await Promise.all([
    verify(solution.path, 'HEAD', '--json'),
    verify(solution.path, solution.hash.slice(0, 8)),
    verify(solution.path, 'no-such-branch', '--json'),
    verify(await serveRepository(solution), solution.hash, '--json'),
  ])
  expect([pass, fail, missing, refused].map(({ code }) => code)).toEqual([0, 1, 2, 2])
  expect(lastJson(pass)).toMatchObject({ verdict: 'pass', framework: 'node-test' })
  expect(fail.stdout).toMatch(/1 of 2 passed\n +failed +\S+::doubles\n.*\nVerdict +fail\n$/)
  expect(lastJson(missing).verdict).toBe('inconclusive')
  expect(missing.stderr).toMatch(/no commit named "no-such-branch"/)
  expect(lastJson(refused)).toMatchObject({
    verdict: 'inconclusive',
    reason: expect.stringContaining('private'),
  })
})

test('new-client writes .env for its owner alone, never over another, and never shows the key', async () => {
  const user = offline()
  const path = join(user.cwd, '.env')
  const key = generatePrivateKey()
  const rpcUrl = 'https://rpc.example/v1?key=a#b'

  const invalid = await user.run('new-client', '--privateKey', key.slice(0, -1), '--network=anvil')
  const swapped = await user.run('new-client', '--privateKey=anvil', '--network', key)
  expect(existsSync(path)).toBe(false)

  const child = user.spawn('new-client', '--privateKey=-', '--network=base', '--rpc-url', rpcUrl)
  child.stdin.end(`${key.slice(2)}\r\n`)
  const written = await finished(child)
  const again = await user.run('new-client', '--privateKey', key, '--network=anvil')

  expect(written.stdout).toContain(privateKeyToAddress(key))
  expect(readFileSync(path, 'utf8')).toBe(`PRIVATE_KEY=${key}\nNETWORK=base\nRPC_URL='${rpcUrl}'\n`)
  expect(statSync(path).mode & 0o777).toBe(0o600)
  expect(invalid.stderr).toMatch(/64 hex digits/)
  expect(again.stderr).toMatch(/already exists/)

  const runs = [invalid, swapped, written, again]
  expect(runs.map(({ code }) => code)).toEqual([1, 1, 0, 1])
  expect(JSON.stringify(runs)).not.toContain(key.slice(2, 20))
})
