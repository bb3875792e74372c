import { fork } from 'node:child_process'
import { once } from 'node:events'
import { onTestFinished } from 'vitest'

/** Resolves once the process is ready. `go` resolves to how many times it signed, and how each call ended. */
export async function startPayer(job) {
  const child = fork(new URL('payer-process.js', import.meta.url), {
    env: { ...process.env, JOB: JSON.stringify(job) },
    execArgv: [],
  })
  const exited = once(child, 'exit')
  async function kill() {
    child.kill('SIGKILL')
    await exited
  }
  onTestFinished(kill)
  const nextMessage = async () => (await Promise.race([once(child, 'message'), exited]))[0]

  await nextMessage()
  return {
    kill,
    go() {
      child.send('go')
      return nextMessage()
    },
  }
}

export const runPayer = async (job) => (await startPayer(job)).go()
