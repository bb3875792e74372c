import type { Client } from 'viem'
import { InvalidInputError } from '../errors/base.js'
import { hasCode } from './code.js'
import { MULTICALL3 } from './deployment.js'

export function missingMulticall(): InvalidInputError {
  return new InvalidInputError(
    `The RPC's chain has no Multicall3 at ${MULTICALL3}, through which Recourse reads payments.`,
    { details: 'Deploy Multicall3 there, or use a chain that has it, as `recourse dev` does.' },
  )
}

/** For a program's set-up. Without it, the first read of a payment would fail. */
export async function checkMulticall(client: Client): Promise<void> {
  if (!(await hasCode(client, MULTICALL3))) throw missingMulticall()
}
