import { createOracleApp, startOracle } from '@recourse/oracle'
import { openArbiter } from '../arbiter.js'
import { closeAfterTest, testRuntime } from '../runtime.js'
import { openFacilitator } from '../shop.js'

const documentAt = async ({ url }) => (await fetch(`${url}/openapi.json`)).json()

async function describeOracle(devnet) {
  const { runtime } = await testRuntime()
  // Nothing is judged here, so the routes can be read on a machine that has no containers.
  const engine = { sweep: async () => 0 }
  const oracle = await startOracle({ ...devnet.connect(devnet.accounts.sponsor), runtime, engine })
  const app = createOracleApp(closeAfterTest(oracle))

  const own = app.routes.filter(({ method }) => method !== 'ALL')
  const routes = [...new Set(own.map(({ method, path }) => `${method} ${path}`))]
  if (!routes.includes('GET /openapi.json')) return { routes }
  return { routes, openApi: await (await app.request('/openapi.json')).json() }
}

/** Starts each server, and reads its OpenAPI document, its list of routes, or both. */
export const describeServers = async (devnet) => ({
  facilitator: { openApi: await documentAt(await openFacilitator(devnet)) },
  arbiter: { openApi: await documentAt(await openArbiter(devnet)) },
  oracle: await describeOracle(devnet),
})
