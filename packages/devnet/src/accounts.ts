import { type Address, type Hex, keccak256, toHex } from 'viem'
import { privateKeyToAddress } from 'viem/accounts'

export type DevAccount = { address: Address; privateKey: Hex }

export function accountFromKey(privateKey: Hex): DevAccount {
  return { address: privateKeyToAddress(privateKey), privateKey }
}

function derive(name: string): DevAccount {
  return accountFromKey(keccak256(toHex(`recourse devnet ${name}`)))
}

/** These keys are public. Never send them anything of value. */
export const accounts = {
  payer: derive('payer'),
  merchant: derive('merchant'),
  arbiter: derive('arbiter'),
  sponsor: derive('sponsor'),
  facilitator: derive('facilitator'),
}

/** Deploys everything, and holds all of USDC's roles but the proxy's admin. */
export const deployer = derive('deployer')
export const proxyAdmin = derive('proxy admin')
