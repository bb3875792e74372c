import { signSettlement, signVoucher, tabOperatorAbi } from '@recourse/core'
import { getChainTime } from '@recourse/core/internal/chain'
import fc from 'fast-check'
import { encodeFunctionData } from 'viem'
import { expect, test } from 'vitest'
import { DAY, setUpParties, USDC, useDevnet } from '../../support/chain.js'

const devnet = await useDevnet()

test('getState follows a payment, and says what comes next', async () => {
  const { sign, payer, stranger } = await setUpParties(devnet)
  const authorization = await sign()
  const info = authorization.paymentInfo
  const periodEnd = info.preApprovalExpiry + DAY
  expect(await payer.payment.getState(info)).toMatchObject({ status: 'unfunded', next: undefined })

  await stranger.payment.authorize(authorization)
  expect(await payer.payment.getState(info)).toMatchObject({
    status: 'held',
    actions: {
      payer: ['payment.release', 'freeze.freeze', 'refund.request'],
      merchant: ['payment.refundInEscrow'],
      arbiter: [],
      anyone: [],
    },
    next: { at: periodEnd, status: 'releasable', actions: { anyone: ['payment.release'] } },
  })

  await payer.freeze.freeze(info)
  expect(await payer.payment.getState(info)).toMatchObject({
    status: 'frozen',
    next: { at: periodEnd + DAY },
  })

  await payer.refund.request(info, USDC)
  await devnet.warp(3 * DAY)
  expect(await payer.payment.getState(info)).toMatchObject({
    status: 'disputed',
    next: { at: periodEnd + 4 * DAY, status: 'resolvable' },
  })

  await devnet.warp(3 * DAY)
  await stranger.refund.resolve(info)
  expect(await payer.payment.getState(info)).toMatchObject({
    status: 'split',
    amounts: { held: 0n, released: 9n * USDC, refunded: USDC },
    next: { at: info.refundExpiry },
  })
})

/** The calls that would carry out each action, given a state. One that succeeds is enough. */
function callsFor(info, { amounts, request }) {
  const owed = amounts.held - amounts.conceded
  const some = owed > 1n ? amounts.conceded + 1n + owed / 4n : amounts.held || 1n
  return {
    'payment.release': [['release', [info]]],
    'payment.refundInEscrow': [
      ['refundInEscrow', [info, some]],
      ['refundInEscrow', [info, 1n]],
    ],
    'payment.refund': [['refund', [info, 0n, 1n]]],
    'payment.retryPayout': [['retryPayout', [info]]],
    'payment.expire': [['expire', [info]]],
    'freeze.freeze': [['freeze', [info]]],
    'freeze.unfreeze': [['unfreeze', [info]]],
    'refund.request': [['requestRefund', [info, 0n, some]]],
    'refund.cancel': [['cancelRequest', [info, 0n]]],
    'refund.deny': [['deny', [info, 0n]]],
    'refund.refuse': [['refuse', [info, 0n, request?.revision ?? 0n]]],
    'refund.resolve': [['resolve', [info]]],
    'payment.refundUnapproved': [['refundInEscrow', [info, amounts.held]]],
    'evidence.submit': [['submitEvidence', [info, 0n, 'cid']]],
  }
}

/** The same for what only a tab has. The payer has signed all that a merchant could ask for. */
async function tabCallsFor(paymentInfo, payer) {
  const { walletClient } = devnet.connect(payer)
  const claim = 6n * USDC
  const voucherKey = walletClient.account
  const voucher = await signVoucher(walletClient, { paymentInfo, voucherKey, total: claim })
  const settlement = await signSettlement(walletClient, { paymentInfo, limit: claim })
  const consent = { ...settlement, signer: payer.address }
  return {
    'tab.close': [['closeTab', [paymentInfo, claim, voucher]]],
    'tab.settle': [['settleTab', [paymentInfo, claim, claim, consent]]],
    'tab.returnDeposit': [['returnDeposit', [paymentInfo]]],
  }
}

/** What the contracts let each role do, found by simulating every action. */
async function possibleMoves(info, state, keys) {
  const moves = []
  const all = { ...callsFor(info, state), ...(state.tab && (await tabCallsFor(info, keys.payer))) }
  for (const [role, account] of Object.entries(keys)) {
    for (const [action, calls] of Object.entries(all)) {
      // On chain this is `refundInEscrow`, so only a stranger's attempt tells the two apart.
      const sender = action === 'payment.refundUnapproved' ? keys.anyone : account
      for (const [functionName, args] of calls) {
        const call = {
          to: info.operator,
          data: encodeFunctionData({ abi: tabOperatorAbi, functionName, args }),
        }
        const params = [{ ...call, from: sender.address }, 'pending']
        if (
          await devnet.publicClient.request({ method: 'eth_call', params }, { retryCount: 0 }).then(
            () => true,
            () => false,
          )
        ) {
          moves.push({ role, action, call, sender })
          break
        }
      }
    }
  }
  return moves
}

test.each([
  ['marketplace', 14, 7],
  ['delivery', 5, 4],
  ['tab', 14, 10],
])(
  'getState allows just what a %s operator does, along random histories',
  async (kind, numRuns, leastStatuses) => {
    const { pay, payer, merchant, accounts } = await setUpParties(devnet, { kind })
    const keys = { ...accounts, anyone: devnet.accounts.facilitator }
    await devnet.fund(accounts.payer.address, { usdc: '1000' })
    await devnet.fund(accounts.merchant.address, { usdc: '1000' })
    await merchant.operator.setRefundAllowance(1000n * USDC)
    const statuses = new Set()

    const step = fc.record({
      pick: fc.nat(1000),
      days: fc.constantFrom(0, 0, 0, 0, 0, 1.1, 4, 13),
      paused: fc.constantFrom(false, false, false, true),
    })
    const agrees = fc.asyncProperty(
      fc.array(step, { minLength: 6, maxLength: 6 }),
      async (steps) => {
        const closeBy = (await getChainTime(devnet.publicClient)) + DAY / 2
        const tab = kind === 'tab' ? { voucherKey: accounts.payer.address, closeBy } : undefined
        const info = await pay(undefined, tab)
        for (const { pick, days, paused } of steps) {
          if (days) await devnet.warp(Math.round(days * DAY))
          const state = await payer.payment.getState(info)
          const moves = await possibleMoves(info, state, keys)
          statuses.add(state.status)

          for (const role of Object.keys(keys)) {
            const possible = moves.filter((move) => move.role === role).map(({ action }) => action)
            expect(state.actions[role].toSorted(), `${role} when ${state.status}`).toEqual(
              possible.toSorted(),
            )
          }

          if (moves.length === 0) return
          // Most tabs are closed, since the other two moves end them.
          const closing = pick % 5 > 0 && moves.find(({ action }) => action === 'tab.close')
          const { call, sender } = closing || moves[pick % moves.length]
          if (paused) await devnet.setPaused(true)
          const hash = await devnet
            .connect(sender)
            .walletClient.sendTransaction({ ...call, gas: 1_000_000n })
          await devnet.publicClient.waitForTransactionReceipt({ hash })
          if (paused) await devnet.setPaused(false)
        }
      },
    )
    await fc.assert(agrees, { seed: 402, numRuns, endOnFailure: true })

    expect(statuses.size).toBeGreaterThanOrEqual(leastStatuses)
  },
)
