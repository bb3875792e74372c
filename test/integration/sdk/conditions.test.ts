import { readFileSync } from 'node:fs'
import { attestationConditionAbi } from '@recourse/core'
import { deployCondition } from '@recourse/core/deploy'
import { parseEventLogs, zeroAddress, zeroHash } from 'viem'
import { expect, test } from 'vitest'
import { setUpParties, USDC, useDevnet } from '../../support/chain.js'

const devnet = await useDevnet()
const attester = devnet.accounts.arbiter.address
const { walletClient } = devnet.connect(devnet.accounts.arbiter)
const receiptOf = async (sent) =>
  devnet.publicClient.waitForTransactionReceipt({ hash: await sent })

function contractAt(address, abi) {
  const send = async (functionName, ...args) => {
    const { logs } = await receiptOf(
      walletClient.writeContract({ address, abi, functionName, args }),
    )
    return parseEventLogs({ abi, logs })[0].args
  }
  return { address, send }
}

async function deployFromEas(name, ...args) {
  const path = `../../../node_modules/@ethereum-attestation-service/eas-contracts/artifacts/contracts/${name}.sol/${name}.json`
  const { abi, bytecode } = JSON.parse(readFileSync(new URL(path, import.meta.url), 'utf8'))
  return contractAt(
    (await receiptOf(walletClient.deployContract({ abi, bytecode, args }))).contractAddress,
    abi,
  )
}

test('a merchant that requires an identity check takes only payers with a live attestation', async () => {
  const registry = await deployFromEas('SchemaRegistry')
  const eas = await deployFromEas('EAS', registry.address)
  const { uid: schema } = await registry.send('register', 'bool verified', zeroAddress, true)
  const authorizeCondition = await deployCondition(walletClient, {
    kind: 'attestation',
    eas: eas.address,
    schema,
    attester,
  })
  const { pay, accounts, balances } = await setUpParties(devnet, { terms: { authorizeCondition } })
  await expect(pay()).rejects.toThrow(/condition .* does not allow this/)

  const data = {
    recipient: accounts.payer.address,
    expirationTime: 0n,
    revocable: true,
    refUID: zeroHash,
    data: '0x',
    value: 0n,
  }
  const { uid } = await eas.send('attest', { schema, data })
  await contractAt(authorizeCondition, attestationConditionAbi).send('link', uid)
  await pay()

  await eas.send('revoke', { schema, data: { uid, value: 0n } })
  await expect(pay()).rejects.toThrow(/does not allow this/)
  expect((await balances()).payer).toBe(90n * USDC)
})

test('conditions compose, and one with no parts does not deploy', async () => {
  const deploy = (condition) => deployCondition(walletClient, condition)
  const isSponsor = await deploy({
    kind: 'staticAddress',
    account: devnet.accounts.facilitator.address,
  })
  const isOther = await deploy({ kind: 'not', condition: isSponsor })
  const always = await deploy({ kind: 'or', conditions: [isSponsor, isOther] })
  const authorizeCondition = await deploy({ kind: 'and', conditions: [always, isOther] })
  const { pay, sign, merchant, balances } = await setUpParties(devnet, {
    terms: { authorizeCondition },
  })

  await expect(pay()).rejects.toThrow(/does not allow this/)
  await merchant.payment.authorize(await sign())
  expect((await balances()).payer).toBe(90n * USDC)
  await expect(deploy({ kind: 'and', conditions: [] })).rejects.toThrow(/InvalidPartCount\(0, 10\)/)
})
