import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { createInterface } from 'node:readline'
import { RecourseError } from '@recourse/core'

export type Anvil = { rpcUrl: string; stop(): Promise<void> }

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

  for await (const line of createInterface({ input: child.stdout })) {
    const address = /^Listening on (\S+)/.exec(line)?.[1]
    if (!address) continue

    // Anvil logs every call, and would block on a full pipe.
    setImmediate(() => child.stdout.resume())
    return {
      rpcUrl: `http://${address}`,
      async stop() {
        kill()
        await closed
      },
    }
  }

  await closed
  throw new RecourseError(`anvil did not start: ${stderr.trim().split('\n')[0]}`)
}

/** The package's own launcher would stand between us and the process, and hide its exit code. */
function anvilBinary(): string {
  const launcher = createRequire(import.meta.url).resolve('@foundry-rs/anvil/package.json')
  const platform = `${process.platform}-${process.arch === 'x64' ? 'amd64' : process.arch}`
  const file = process.platform === 'win32' ? 'anvil.exe' : 'anvil'
  return createRequire(launcher).resolve(`@foundry-rs/anvil-${platform}/bin/${file}`)
}
