// Fails when the committed ABIs are not what the contracts compile to. It changes no tracked file.
import { execFileSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const committed = 'packages/core/src/generated/abis.ts'
const fresh = '.forge/abis.ts'

execFileSync('node', ['script/forge.js', 'build', 'contracts', '--quiet'], { stdio: 'inherit' })
execFileSync('wagmi', ['generate'], { env: { ...process.env, ABI_FILE: fresh } })

if (readFileSync(fresh, 'utf8') !== readFileSync(committed, 'utf8')) {
  console.error(`${committed} is out of date. Run \`npm run generate\` and commit the result.`)
  process.exit(1)
}
