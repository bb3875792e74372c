// Offers 10 USDC for a commit that passes a test suite. Arguments: the repository's URL, and a full commit hash.
import { parseAmount } from '@recourse/core'
import { createEscrow } from '@recourse/core/work'
import { addressFromEnv, connection } from './connection.js'

const [url = '', hash = ''] = process.argv.slice(2)

const { escrowUid } = await createEscrow(connection.walletClient, {
  deployment: connection.deployment,
  task: { kind: 'bounty', tests: { hash, hosts: [url] } },
  amount: parseAmount('10', 6),
  oracles: [addressFromEnv('ORACLE')],
})

console.log(escrowUid)
