// The payer's side of the recorded conversations. A recording names its conversation, so add to these and change none.
import { createEscrowFetch, openTab } from '@recourse/client'
import { createPaidToolClient } from '@recourse/client/mcp'
import { keccak256, toHex } from 'viem'
import { privateKeyToAccount } from 'viem/accounts'
import { SHOP } from './wire-shop.js'

const voucherKey = privateKeyToAccount(keccak256(toHex('recorded voucher key')))
const isPaid = ({ headers }) => headers.has('PAYMENT-SIGNATURE')

/** What the caller of a paying fetch gets to see. */
async function summarize(promise) {
  try {
    const response = await promise
    const { status, payment, receipt, charged } = response
    const { scheme, paymentHash } = payment ?? {}
    return { status, text: await response.text(), scheme, paymentHash, receipt, charged }
  } catch ({ name, reason }) {
    return { error: name, reason }
  }
}

const buy = (payer, path, init?) => summarize(createEscrowFetch(payer)(SHOP + path, init))

/** The same payer, with something between it and the shop that is given each paid request. */
const through = (payer, meddle) => ({
  ...payer,
  fetch: (request) => (isPaid(request) ? meddle(request) : payer.fetch(request)),
})

function withCredential(request, credential) {
  const headers = new Headers(request.headers)
  headers.set('PAYMENT-SIGNATURE', credential)
  return new Request(request, { headers })
}

function editCredential(request, edit) {
  const message = JSON.parse(atob(request.headers.get('PAYMENT-SIGNATURE')))
  edit(message.payload)
  return withCredential(request, btoa(JSON.stringify(message)))
}

/** Hides the escrow's offer, which the client would prefer. */
function withoutEscrow(payer) {
  async function fetch(request) {
    const response = await payer.fetch(request)
    if (response.status !== 402) return response
    const challenge = JSON.parse(atob(response.headers.get('PAYMENT-REQUIRED')))
    challenge.accepts = challenge.accepts.filter(({ scheme }) => scheme !== 'auth-capture')
    const headers = new Headers(response.headers)
    headers.set('PAYMENT-REQUIRED', btoa(JSON.stringify(challenge)))
    return Response.json(challenge, { status: 402, headers })
  }
  return { ...payer, fetch, policy: { requireRefundable: false } }
}

/** Sends each paid request twice, and gives the payer the second answer. */
const twice = (payer, change = (request) => request) =>
  through(payer, async (request) => {
    await payer.fetch(request.clone())
    return payer.fetch(change(request))
  })

const tabOf = (payer) => openTab({ ...payer, url: `${SHOP}/tick`, budget: '0.10', voucherKey })

async function useTab(payer, options) {
  const tab = await tabOf(payer)
  const answers = [await summarize(tab.fetch('/tick')), await summarize(tab.fetch('/tick'))]
  const { status, claim, spent } = await tab.close(options)
  return { answers, status, claim, spent }
}

async function callTool({ tools, fetch: _, ...payer }, city) {
  const client = createPaidToolClient(await tools(), payer)
  const { result, payment, receipt } = await client.callTool({
    name: 'weather',
    arguments: { city },
  })
  return {
    content: result.content,
    isError: result.isError,
    paymentHash: payment.paymentHash,
    receipt,
  }
}

/** `statuses` are those of the shop's answers, by which a recording is known to show what its name says. */
export const conversations = {
  'escrow-by-eip3009': { statuses: [402, 200], talk: (payer) => buy(payer, '/weather') },
  'escrow-by-permit2': { statuses: [402, 200], talk: (payer) => buy(payer, '/permit2') },
  'escrow-with-body-and-terms': {
    statuses: [402, 200],
    talk: (payer) => buy(payer, '/echo?loud=1', { method: 'POST', body: 'Tromsø' }),
  },
  'failed-and-refunded': { statuses: [402, 500], talk: (payer) => buy(payer, '/broken') },
  retry: {
    statuses: [402, 200, 200],
    talk(payer) {
      let attempts = 0
      async function loseFirstAnswer(request) {
        const response = await payer.fetch(request)
        if (++attempts === 1) throw new TypeError('fetch failed')
        return response
      }
      return buy(through(payer, loseFirstAnswer), '/weather')
    },
  },
  exact: { statuses: [402, 200], talk: (payer) => buy(withoutEscrow(payer), '/exact') },
  mpp: { statuses: [402, 200], talk: (payer) => buy(withoutEscrow(payer), '/mpp') },
  'tab-settled': { statuses: [402, 204, 200, 200, 204], talk: (payer) => useTab(payer) },
  'tab-closed-without-settling': {
    statuses: [402, 204, 200, 200, 204],
    talk: (payer) => useTab(payer, { settle: false }),
  },
  'tool-call': { statuses: ['error', 'result'], talk: (payer) => callTool(payer, 'Oslo') },
  'tool-call-refunded': {
    statuses: ['error', 'error'],
    talk: (payer) => callTool(payer, 'Atlantis'),
  },
  'refused-as-malformed': {
    statuses: [402, 400],
    talk: (payer) =>
      buy(
        through(payer, (request) => payer.fetch(withCredential(request, 'not base64!'))),
        '/weather',
      ),
  },
  'refused-for-its-signature': {
    statuses: [402, 402],
    talk(payer) {
      const forge = (payload) => Object.assign(payload, { signature: `0x${'11'.repeat(64)}1b` })
      return buy(
        through(payer, (request) => payer.fetch(editCredential(request, forge))),
        '/weather',
      )
    },
  },
  'refused-for-its-price': {
    statuses: [402, 402],
    talk: (payer) =>
      buy(
        through(payer, (request) => payer.fetch(new Request(`${SHOP}/dear`, request))),
        '/weather',
      ),
  },
  'refused-as-used': {
    statuses: [402, 200, 409],
    talk: (payer) =>
      buy(
        twice(payer, (request) => new Request(`${SHOP}/weather?again`, request)),
        '/weather',
      ),
  },
  'refused-for-its-size': {
    statuses: [402, 413],
    talk: (payer) => buy(payer, '/echo', { method: 'POST', body: 'x'.repeat(17) }),
  },
  'refused-for-its-voucher': {
    statuses: [402, 204, 402],
    async talk(payer) {
      const forge = ({ voucher }) => voucher?.total > 0 && Object.assign(voucher, { total: '2000' })
      const tab = await tabOf(
        through(payer, (request) => payer.fetch(editCredential(request, forge))),
      )
      return summarize(tab.fetch('/tick'))
    },
  },
}
