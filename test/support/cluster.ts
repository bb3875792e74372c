import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { onTestFinished } from 'vitest'
import { forward, serveFetch } from './http.js'
import { QUICK_WASM } from './node-flags.js'
import { eventually } from './runtime.js'

const AWAY = /did not answer \/supported|ECONNRESET|Connection terminated|timeout/

/** Copies of a server that prints `{ url }` when ready, behind a load balancer. One that dies is started again. */
export async function startCluster(count, args, env) {
  const instances = Array.from({ length: count }, () => ({ child: undefined, url: undefined }))
  const crashes = []
  let running = true
  let turn = 0

  async function supervise(instance) {
    while (running) {
      const child = spawn(process.execPath, [QUICK_WASM, ...args], {
        env: { PATH: process.env.PATH, ...env },
      })
      let log = ''
      let hasStarted = false
      child.stderr.on('data', (chunk) => {
        log = `${log}${chunk}`.slice(-2000)
      })
      createInterface({ input: child.stdout }).once('line', (line) => {
        // With --json, a failure is a line too.
        instance.url = JSON.parse(line).url
        hasStarted = instance.url !== undefined
      })
      instance.child = child
      const [, signal] = await once(child, 'close')
      // One that starts while its facilitator or its database is away refuses to, and that is no crash.
      const hasRefused = !hasStarted && AWAY.test(log)
      if (!signal && !hasRefused) crashes.push(log)
      instance.url = undefined
    }
  }

  const supervisors = Promise.all(instances.map(supervise))
  async function stop() {
    running = false
    for (const { child } of instances) child.kill('SIGKILL')
    await supervisors
  }
  onTestFinished(stop)

  const up = () => instances.filter(({ url }) => url)
  const ready = (wanted = count) =>
    eventually(() => {
      if (up().length < wanted) throw new Error(`A server is not up. ${crashes.at(-1)}`)
    })
  const url = await serveFetch((request) => {
    const target = up()[turn++ % up().length]
    const unavailable = () => new Response('Bad gateway', { status: 502 })
    return target ? forward(request, target.url).catch(unavailable) : unavailable()
  })
  await ready()

  return {
    url,
    crashes,
    ready,
    /** `choice`, from 0 up to 1, picks among those that are up. */
    async kill(choice) {
      await ready(1)
      const instance = up()[Math.floor(choice * up().length)]
      instance.url = undefined
      instance.child.kill('SIGKILL')
    },
  }
}
