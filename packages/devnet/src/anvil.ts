import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { RecourseError } from '@recourse/core'

export type Anvil = { rpcUrl: string; stop(): Promise<void> }

const START_TIMEOUT_MS = 120_000
/** Anvil writes its state file as it stops. */
const STOP_TIMEOUT_MS = 30_000

/** Starts anvil on loopback. It is stopped when this process exits, if not before. */
export async function startAnvil(args: string[]): Promise<Anvil> {
  const child = spawn(anvilBinary(), ['--host', '127.0.0.1', ...args], {
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  const kill = () => child.kill()
  process.once('exit', kill)

  let stderr = ''
  child.stderr.on('data', (chunk) => {
    stderr = `${stderr}${chunk}`.slice(-1000)
  })
  const closed = once(child, 'close').finally(() => process.off('exit', kill))

  const killAfter = (milliseconds: number) =>
    setTimeout(() => child.kill('SIGKILL'), milliseconds).unref()
  const starting = killAfter(START_TIMEOUT_MS)

  for await (const line of createInterface({ input: child.stdout })) {
    const address = /^Listening on (\S+)/.exec(line)?.[1]
    if (!address) continue

    clearTimeout(starting)
    // Anvil logs every call, and would block on a full pipe.
    setImmediate(() => child.stdout.resume())
    return {
      rpcUrl: `http://${address}`,
      async stop() {
        kill()
        const stopping = killAfter(STOP_TIMEOUT_MS)
        await closed.finally(() => clearTimeout(stopping))
      },
    }
  }

  await closed.finally(() => clearTimeout(starting))
  const reason = child.killed
    ? `it was not listening after ${START_TIMEOUT_MS / 1000} s`
    : stderr.trim().split('\n')[0]
  throw new RecourseError(`anvil did not start: ${reason}`)
}

/** The package's own launcher would stand between us and the process, and hide its exit code. */
function anvilBinary(): string {
  const launcher = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json')
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil'
  return createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`)
}
