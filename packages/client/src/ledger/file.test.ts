import { appendFileSync, rmSync, statSync, truncateSync } from 'node:fs'
import { join } from 'node:path'
import { openLedger } from '@recourse/client/node'
import { parseEther } from 'viem'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { scratchDir } from '../../../../test/support/cli.js'
import { fits, spentIn } from '../../../../test/support/reservations.js'

afterEach(() => vi.useRealTimers())

describe("a ledger's file", () => {
  async function started() {
    const path = join(scratchDir(), 'deep', 'ledger.jsonl')
    const ledger = openLedger(path)
    await fits(ledger, '4', { url: 'https://例え.jp/\n' })
    return { path, ledger }
  }

  test('is private, and loses nothing to a line that a crash tore', async () => {
    const { path, ledger } = await started()
    appendFileSync(path, '{"v":1,"at":"20')

    expect(await fits(ledger, '5')).toBe(true)
    expect(await spentIn(openLedger(path))).toBe(parseEther('9'))
    expect(statSync(path).mode & 0o777).toBe(0o600)
  })

  test('stops all payments, and stays so, once it has a line of another version', async () => {
    const { path, ledger } = await started()
    appendFileSync(path, '{"v":2,"event":"reserved"}\n')

    for (const _ of [1, 2])
      await expect(fits(ledger, '1')).rejects.toThrow(/line 2 of .*ledger.jsonl.*newer version/s)
  })

  test('stops payments when another takes its place under a reader', async () => {
    const { path, ledger } = await started()
    rmSync(path)
    const successor = openLedger(path)
    for (const amount of ['9', '0.5', '0.5']) await fits(successor, amount)

    await expect(fits(ledger, '1')).rejects.toThrow(/has lost lines/)
  })

  test('stops payments when it is emptied under a reader', async () => {
    const { path, ledger } = await started()
    truncateSync(path)
    await expect(fits(ledger, '7')).rejects.toThrow(/has lost lines/)
  })
})
