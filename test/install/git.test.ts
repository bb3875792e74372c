import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { test } from 'vitest'
import { ROOT } from '../support/cli.js'
import { useConsumer } from './consumer.js'

// npm builds the last commit in a clone. What this checkout has built from the same sources is not built again.
const consumer = useConsumer({ TURBO_CACHE_DIR: join(ROOT, '.turbo/cache') })

test('installing the repository from git gives a command whose demo runs', async () => {
  await consumer.install(`git+${pathToFileURL(ROOT)}`)

  await consumer.expectDemoToRun()
})
