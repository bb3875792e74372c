import type { ArbiterApi, ArbiterInfo, ArbiterSession } from '@recourse/core'
import { type Context, createContext, use } from 'react'
import type { Address, EIP1193Provider } from 'viem'
import { findToken, type Token } from '../format/money.js'

export type SignedIn = {
  api: ArbiterApi
  session: ArbiterSession
  provider: EIP1193Provider
  signOut(): void
}

export const InfoContext = createContext<ArbiterInfo | undefined>(undefined)
export const NowContext = createContext<number | undefined>(undefined)
export const SignedInContext = createContext<SignedIn | undefined>(undefined)

function useProvided<Value>(context: Context<Value | undefined>): Value {
  const value = use(context)
  if (value === undefined) throw new Error('A component is outside its provider.')
  return value
}

export const useInfo = (): ArbiterInfo => useProvided(InfoContext)
export const useSignedIn = (): SignedIn => useProvided(SignedInContext)
export const useToken = (address: Address): Token => findToken(useInfo().tokens, address)

/** The chain's time, each second. */
export const useNow = (): number => useProvided(NowContext)
