// A paying program in a process of its own. It makes its calls together when it is told to.
import { once } from 'node:events'
import { createEscrowFetch } from '@recourse/client'
import { openLedger } from '@recourse/client/node'
import { connect } from '@recourse/core'

const { rpcUrl, privateKey, url, calls, policy, ledger } = JSON.parse(process.env.JOB)

const connection = connect({ network: 'anvil', rpcUrl, privateKey })
const { account } = connection.walletClient
const { signTypedData } = account
let signatures = 0
account.signTypedData = (typed) => {
  signatures++
  return signTypedData(typed)
}
const pay = createEscrowFetch({ ...connection, policy, ledger: openLedger(ledger) })

process.send('ready')
await once(process, 'message')
const outcomes = await Promise.all(
  Array.from({ length: calls }, () =>
    pay(url).then(
      ({ status }) => status,
      (error) => error.rules?.join() ?? error.message,
    ),
  ),
)
process.send({ signatures, outcomes }, () => process.exit())
