import { readFileSync } from 'node:fs'
import { runInNewContext } from 'node:vm'
import { authCaptureEscrowAbi } from '@recourse/core'
import { expect, test } from 'vitest'

/** @x402/evm does not export its ABI, so this evaluates the part of its bundle that declares it. */
function upstreamAbi() {
  const bundle = new URL(
    '../../node_modules/@x402/evm/dist/esm/auth-capture/facilitator/index.mjs',
    import.meta.url,
  )
  const [declarations] = readFileSync(bundle, 'utf8')
    .split('// src/auth-capture/abi.ts')[1]
    .split('\n// src/')
  const lists = '[...ESCROW_ABI_WITH_ERRORS_V1_1, ...ESCROW_EVENTS_ABI_V1_1, ...ESCROW_VIEW_ABI]'
  return JSON.parse(runInNewContext(`${declarations}; JSON.stringify(${lists})`))
}

const typeOf = ({ type, components, indexed }) =>
  (components ? `(${components.map((field) => `${field.type} ${field.name}`)})` : type) +
  (indexed ? ' indexed' : '')

const signatureOf = ({ type, name, inputs = [], outputs = [] }) =>
  `${type} ${name}(${inputs.map(typeOf)}) returns (${outputs.map(typeOf)})`

test("our escrow has every function, event and error of upstream's v1.1 ABI", () => {
  // Upstream keeps one list of errors for both versions, and this one belongs to v1.0's basis-point fees.
  const expected = upstreamAbi()
    .filter(({ name }) => name !== 'FeeBpsOutOfRange')
    .map(signatureOf)
  const ours = authCaptureEscrowAbi.map(signatureOf)

  expect(expected.length).toBeGreaterThan(25)
  expect(expected.filter((signature) => !ours.includes(signature))).toEqual([])
})
