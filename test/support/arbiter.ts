import { join } from 'node:path'
import { createArbiterApp, startArbiter } from '@recourse/arbiter/server'
import { createArbiterApi } from '@recourse/core'
import { expect } from 'vitest'
import { ROOT } from './cli.js'
import { serveFetch } from './http.js'
import { closeAfterTest, eventually, testRuntime } from './runtime.js'

/** An arbiter service for `account`. `restart` stops it, and starts another at the same URL. */
export async function openArbiter(devnet, config = {}, account = devnet.accounts.arbiter) {
  const { runtime, errors } = await testRuntime()
  let app
  let arbiter
  const url = await serveFetch(
    (request, env) => app?.fetch(request, env) ?? new Response('down', { status: 502 }),
  )

  async function start(changes = {}) {
    const settings = {
      runtime,
      intervalSeconds: 0.05,
      retrySeconds: 1,
      rebuttalSeconds: 0,
      leaseSeconds: 2,
    }
    arbiter = closeAfterTest(
      await startArbiter({ ...devnet.connect(account), ...settings, ...config, ...changes }),
    )
    app = createArbiterApp(arbiter, {
      publicUrl: url,
      requestsPerSecond: 10_000,
      consoleDir: join(ROOT, 'packages/console/dist'),
    })
  }
  async function stop() {
    app = undefined
    await arbiter.close()
  }

  await start()
  return { url, errors, start, stop, as: (party) => apiOf(devnet, url, party) }
}

export const apiOf = (devnet, url, party) =>
  createArbiterApi({ url, walletClient: devnet.connect(party).walletClient })

/** Resolves to the case, once it has these fields. */
export const caseBecomes = (api, key, fields) =>
  eventually(async () => {
    const found = await api.getCase(key)
    expect(found).toMatchObject(fields)
    return found
  })

/** A stand-in for an OpenAI-compatible endpoint. No model runs: `answer` is given each request, and returns the output. */
export async function serveModel(answer) {
  const requests = []
  const origin = await serveFetch(async (request) => {
    const body = { ...(await request.json()), authorization: request.headers.get('Authorization') }
    const output = await answer(body, requests.push(body))
    if (output instanceof Response) return output
    const message = { role: 'assistant', content: JSON.stringify(output) }
    return Response.json({
      id: '1',
      model: body.model,
      choices: [{ index: 0, message, finish_reason: 'stop' }],
    })
  })
  return { baseUrl: `${origin}/v1`, requests }
}
