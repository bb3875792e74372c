// Hands in a commit, and collects if it passes. Arguments: the escrow's UID, the repository's URL, and a full commit hash.
// The commit must be signed with a key from `recourse bounty register-key`.
import { setTimeout } from 'node:timers/promises'
import { collect, fulfill, getFulfillment } from '@recourse/core/work'
import { isHash } from 'viem'
import { connection } from './connection.js'

const { publicClient, walletClient, deployment } = connection
const [escrowUid = '', url = '', hash = ''] = process.argv.slice(2)
if (!isHash(escrowUid)) throw new Error("The first argument must be an escrow's UID.")

const solution = { kind: 'bounty', commit: { hash, hosts: [url] } } as const
const { fulfillmentUid } = await fulfill(walletClient, { deployment, escrowUid, solution })
const entry = { deployment, escrowUid, fulfillmentUid }

const getVerdict = async () => (await getFulfillment(publicClient, entry)).verdict
while ((await getVerdict()) === 'pending') await setTimeout(1000)

if ((await getVerdict()) === 'pass') console.log(`Paid in ${await collect(walletClient, entry)}`)
else console.log('The oracle failed it.')
