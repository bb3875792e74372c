import { spawn, spawnSync } from 'node:child_process'
import { randomInt } from 'node:crypto'
import { once } from 'node:events'
import { existsSync, symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { createEngine } from '@recourse/oracle'
import { describe, expect, test, vi } from 'vitest'
import { idOf, leftoversOf, podman, testEngine } from '../../support/engine.js'
import { folderWith } from '../../support/folders.js'
import { requireProgram } from '../../support/programs.js'

const MiB = 1024 * 1024
const text = (bytes) => Buffer.from(bytes).toString()
const shell = (script) => ({ image: 'busybox', command: ['sh', '-c', script] })
const until = (check) => vi.waitUntil(check, { timeout: 100_000, interval: 200 })
const inconclusive = (pattern) => ({
  name: 'InconclusiveError',
  message: expect.stringMatching(pattern),
})

/** A command that no other test runs, and whether it is running. */
function sleeper() {
  const command = `sleep ${randomInt(100_000, 1_000_000)}`
  return { command, isRunning: () => spawnSync('pgrep', ['-fx', command]).status === 0 }
}

/** However `use` ends, nothing of the sandbox may be left. */
async function inSandbox(engine, options, use) {
  let id
  try {
    return await engine.withSandbox(options, async (sandbox) => {
      id = await idOf(sandbox)
      const context = await sandbox.temporaryFolder()
      const build = (dockerfile, more = {}) =>
        sandbox.build({ context, dockerfile, network: false, ...more })
      return use({ run: sandbox.run, build })
    })
  } finally {
    expect(await leftoversOf(id)).toEqual([])
  }
}

const CONFINEMENT = `
  ls /sys/class/net; grep -E 'CapBnd|NoNewPrivs' /proc/self/status; cd /sys/fs/cgroup
  cat memory/memory.limit_in_bytes pids/pids.max memory.max pids.max 2>/dev/null`
const LIMITS = { memoryBytes: 64 * MiB, processes: 50 }
const CONFINED = `lo\nCapBnd:\t0000000000000000\nNoNewPrivs:\t1\n${64 * MiB}\n50\n`

describe.concurrent('a run', () => {
  test('has no network or privileges, is held to its memory, and keeps its own exit code', (context) =>
    inSandbox(testEngine(context), { limits: LIMITS }, async ({ run }) => {
      const ran = await run(shell(`${CONFINEMENT}; tail /dev/zero; echo $? >&2; exit 125`))
      expect(text(ran.stdout)).toBe(CONFINED)
      expect(text(ran.stderr)).toMatch(/^137$/m)
      expect(ran.exitCode).toBe(125)
      expect(existsSync('oom')).toBe(false)

      await expect(run({ image: 'busybox', command: ['absent'] })).rejects.toMatchObject(
        inconclusive(/did not start/),
      )
    }))

  test('gets copies of folders, and gives back only regular files, as any user', (context) =>
    inSandbox(testEngine(context), {}, async ({ build, run }) => {
      const source = folderWith(context, { 'a/b': 'copied', large: new Uint8Array(3 * MiB) })
      symlinkSync(join(folderWith(context, { file: 'of the host' }), 'file'), join(source, 'link'))
      const { image } = await build(
        'FROM busybox\nRUN mkdir /out && touch /out/old\nUSER nobody\nENTRYPOINT ["false"]',
      )
      const script = `cat /in/link; echo " $WORD" >> /in/a/b; cp -r /in/a /out; cd /out
        wc -c < /in/large > size; ln a/b twin; ln -s /etc/passwd file; ln -s /etc folder; mkfifo pipe`
      const ran = await run({
        ...shell(script),
        image,
        env: { WORD: 'in' },
        copyIn: { '/in': source },
        collect: '/out',
      })

      expect(text(ran.stdout)).toBe('')
      expect(
        Object.fromEntries([...ran.files].map(([path, bytes]) => [path, text(bytes)])),
      ).toEqual({ 'a/b': 'copied in\n', twin: 'copied in\n', size: `${3 * MiB}\n` })
    }))

  test.for([
    ['time', { seconds: 1 }, 'trap "" TERM; sleep 1000'],
    ['output', { outputBytes: 1000 }, 'yes'],
    ['files', { fileBytes: 1000 }, 'truncate -s 1G /out/sparse'],
    ['files', { files: 3 }, 'cd /out; touch a b c d'],
  ])('is ended by the limit on %s, %j', ([exceeded, limits, script], context) =>
    inSandbox(testEngine(context), { limits }, async ({ run }) => {
      const ran = await run({ ...shell(script), collect: '/out' })
      expect(ran).toMatchObject({ exceeded, exitCode: undefined, files: new Map() })
      expect(ran.stdout.length).toBeLessThanOrEqual(1000)
    }),
  )

  test('is stopped when it fills the disk', async (context) => {
    const fill = 'for n in $(seq 200); do head -c 4000000 /dev/zero > /tmp/$n; sleep 0.05; done'
    await expect(
      inSandbox(testEngine(context), { limits: { diskBytes: 8 * MiB } }, ({ run }) =>
        run(shell(fill)),
      ),
    ).rejects.toMatchObject(inconclusive(/free space/))
  })
})

describe.concurrent('a build', () => {
  test('has no network, and tells a failed step from a missing image', (context) =>
    inSandbox(testEngine(context), {}, async ({ build }) => {
      const built = await build(`
        FROM alpine AS First
        LABEL recourse.sandbox=another
        RUN echo "seen: $(ls /sys/class/net)" \\
          # a comment
          > /seen
        FROM busybox
        COPY --from=first /seen /
        RUN cat /seen; exit 125`)
      expect(built).toMatchObject({ image: undefined, exceeded: undefined, exitCode: 125 })
      expect(text(built.stdout)).toMatch(/^seen: lo$/m)

      await expect(build('FROM absent:1')).rejects.toMatchObject(
        inconclusive('docker.io/library/absent:1 cannot be had'),
      )
    }))

  test('is stopped, with its step, when it is aborted', async (context) => {
    const step = sleeper()
    const abort = new AbortController()
    const building = inSandbox(testEngine(context), { signal: abort.signal }, ({ build }) =>
      build(`FROM busybox\nRUN setsid ${step.command} & ${step.command}`),
    )
    await until(step.isRunning)
    abort.abort(new Error('Enough.'))

    await expect(building).rejects.toThrow('Enough.')
    expect(step.isRunning()).toBe(false)
  })

  test('is held to its processes and its time', async (context) => {
    const engine = testEngine(context)
    if (process.getuid?.() === 0) {
      const forks = await inSandbox(engine, { limits: LIMITS }, ({ build }) =>
        build('FROM busybox\nRUN for n in $(seq 100); do sleep 100 & done'),
      )
      expect(text(forks.stderr)).toMatch(/can't fork/)
    }
    const slow = await inSandbox(engine, { limits: { seconds: 0.1 } }, ({ build }) =>
      build('FROM busybox\nRUN sleep 1000'),
    )
    expect(slow).toMatchObject({ exceeded: 'time', image: undefined })
  })

  test('refuses what reaches past the sandbox', (context) =>
    inSandbox(testEngine(context), {}, async ({ build }) => {
      const refused = {
        'FROM busybox\nADD http://127.0.0.1:1/a /': /line 2: ADD of .* network/,
        'FROM busybox\nADD ["\\u0068ttp\\u003a//127.0.0.1:1/a", "/"]': /ADD of/,
        'FROM busybox\nADD git@127.0.0.1:a.git /': /ADD of/,
        'FROM busybox\nARG A=a\nADD $A /': /ADD of/,
        '# syntax=absent\nFROM busybox': /syntax=/,
        'FROM busybox\nRUN --network=host true': /--network=host/,
        'FROM busybox\nRUN --security=insecure true': /--security/,
        'FROM busybox\nRUN --mount=type=secret,id=a true': /--mount/,
        'FROM busybox\nrun -\\\n-mount=type=cache,target=/a true': /--mount/,
        '# escape=`\nFROM busybox\nRUN `\n--mount=type=ssh true': /--mount/,
        'FROM busybox\nRUN <<END\nADD http://127.0.0.1:1/a /\nEND': /here-document/,
        'FROM busybox\nONBUILD RUN true': /ONBUILD/,
        'FROM dir:/absent': /transport/,
        'FROM busybox\nCOPY --from=oci-archive:absent / /': /transport/,
        'FROM busybox\nCOPY --"from"=dir:absent / /': /not allowed/,
        'ARG BASE=busybox\nFROM $BASE': /variable/,
        'FROM 127.0.0.1:1/image': /registry is not allowed/,
        'FROM localhost/image': /registry is not allowed/,
        'FROM busybox\nCOPY --from=0 / /': /no earlier stage/,
        [`FROM busybox\n${'RUN true\n'.repeat(10_000)}`]: /over 61440 bytes/,
      }
      for (const [dockerfile, reason] of Object.entries(refused))
        await expect(build(dockerfile), dockerfile).rejects.toMatchObject(inconclusive(reason))
    }))

  test('refuses a base image with ONBUILD steps, and a local image by its id', async (context) => {
    const engine = testEngine(context)
    const name = `docker.io/recourse-test/onbuild:${process.pid}`
    const folder = folderWith(context, { Dockerfile: 'FROM scratch\nONBUILD RUN true' })
    const id = podman(
      'build',
      '--quiet',
      '--format=docker',
      '--layers=false',
      `--tag=${name}`,
      folder,
    )
    context.onTestFinished(() => void podman('rmi', name))

    await inSandbox(engine, {}, async ({ build, run }) => {
      await expect(build(`FROM ${name}`)).rejects.toMatchObject(inconclusive(/has ONBUILD/))
      await expect(build(`FROM ${id}`)).rejects.toMatchObject(inconclusive(/cannot be had/))
      await expect(run({ image: id.trim() })).rejects.toMatchObject(inconclusive(/cannot be had/))
    })
  })
})

describe.concurrent('an engine', () => {
  test('sweeps up after a killed process, and leaves a live one alone', async (context) => {
    const engine = testEngine(context)
    const [running, building] = [sleeper(), sleeper()]
    const script = `
      import { createEngine } from '@recourse/oracle'
      await createEngine({ command: 'podman', pull: 'never' }).withSandbox({}, async (sandbox) => {
        const context = await sandbox.temporaryFolder()
        console.log(context.split('/').at(-2))
        const build = (dockerfile) => sandbox.build({ context, dockerfile, network: false })
        const { image } = await build('FROM busybox')
        await Promise.all([
          sandbox.run({ image, command: '${running.command}'.split(' '), collect: '/out' }),
          build('FROM busybox\\nRUN ${building.command}'),
        ])
      })`
    const child = spawn(process.execPath, ['--input-type=module', '--eval', script], {
      cwd: import.meta.dirname,
      stdio: ['ignore', 'pipe', 'inherit'],
    })
    context.onTestFinished(() => void child.kill())
    const id = String(await once(child.stdout, 'data')).trim()
    await until(() => running.isRunning() && building.isRunning())

    await engine.sweep()
    expect([running.isRunning(), building.isRunning()]).toEqual([true, true])

    child.kill('SIGKILL')
    await once(child, 'exit')
    await engine.sweep()
    expect([running.isRunning(), building.isRunning()]).toEqual([false, false])
    expect(await leftoversOf(id)).toEqual([])
  })

  test("works through Docker's command line, and is inconclusive while that is down", async (context) => {
    testEngine(context)
    requireProgram(context, 'docker')
    const socket = join(folderWith(context), 'engine.sock')
    const dockerHost = `unix://${socket}`
    const engine = createEngine({ command: 'docker', dockerHost, pull: 'never', limits: LIMITS })
    await expect(engine.withSandbox({}, async () => {})).rejects.toMatchObject(
      inconclusive(/No container engine/),
    )

    const service = ['podman', 'system', 'service', '--time=120', dockerHost]
    const [program, ...args] = process.getuid?.() === 0 ? ['unshare', '--net', ...service] : service
    const server = spawn(program, args, { stdio: 'ignore' })
    context.onTestFinished(() => void server.kill())
    await until(() => existsSync(socket))

    await inSandbox(engine, {}, async ({ build, run }) => {
      await expect(build('FROM busybox\nRUN true')).rejects.toMatchObject(
        inconclusive(/ignores the network/),
      )
      const { image } = await build('FROM busybox\nCOPY a /', {
        context: folderWith(context, { a: 'copied' }),
      })
      const ran = await run({
        ...shell(`${CONFINEMENT}; cp /a /out; exit 7`),
        image,
        collect: '/out',
      })
      expect([ran.exitCode, text(ran.stdout)]).toEqual([7, CONFINED])
      expect(text(ran.files.get('a'))).toBe('copied')
    })
  })

  test('refuses a limit of zero, which an engine would read as none', () => {
    expect(() => createEngine({ command: 'podman', limits: { processes: 0 } })).toThrow(/processes/)
  })
})
