import { type ArbiterSession, createArbiterApi } from '@recourse/core'
import { QueryCache, QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useCallback, useEffect, useState } from 'react'
import type { EIP1193Provider } from 'viem'
import { isUserRejection } from '../format/failure.js'
import { signerOf } from '../wallet/provider.js'
import { type SignedIn, SignedInContext } from './contexts.js'
import { SignInPage } from './SignInPage.js'
import { serviceUrl } from './service-url.js'
import { dropDrafts, dropSession, loadSession, saveSession } from './storage.js'

const REFRESH_MS = 3000

export function SessionGate({ children }: { children: ReactNode }): ReactNode {
  const provider = window.ethereum
  const [session, setSession] = useState(loadSession)
  const [whyEnded, setWhyEnded] = useState<string>()

  const end = useCallback((why?: string): void => {
    dropSession()
    setSession(undefined)
    setWhyEnded(why)
  }, [])

  function begin(opened: ArbiterSession): void {
    saveSession(opened)
    setSession(opened)
  }

  if (!provider || !session)
    return <SignInPage provider={provider} whyEnded={whyEnded} onSignedIn={begin} />
  return (
    <Session provider={provider} session={session} onEnd={end}>
      {children}
    </Session>
  )
}

type SessionProps = {
  provider: EIP1193Provider
  session: ArbiterSession
  onEnd(why?: string): void
}

function Session({ children, ...props }: SessionProps & { children: ReactNode }): ReactNode {
  const [{ signedIn, queries, close }] = useState(() => openSession(props))
  const { provider, session } = props

  useEffect(() => {
    // Some wallets announce the same account again when they are unlocked.
    const onChange = ([account]: string[]): void => {
      if (account?.toLowerCase() !== session.address.toLowerCase())
        close('Your wallet changed accounts, so you were signed out.')
    }
    provider.on('accountsChanged', onChange)
    return () => provider.removeListener('accountsChanged', onChange)
  }, [provider, session, close])

  return (
    <SignedInContext value={signedIn}>
      <QueryClientProvider client={queries}>{children}</QueryClientProvider>
    </SignedInContext>
  )
}

type OpenSession = { signedIn: SignedIn; queries: QueryClient; close(why?: string): void }

/** Each session has its own cache, so that one account never sees what was loaded for another. */
function openSession({ provider, session, onEnd }: SessionProps): OpenSession {
  let isOpen = true
  const walletClient = signerOf(provider, session.address, () => isOpen)
  const api = createArbiterApi({ url: serviceUrl, walletClient, session })

  function close(why?: string): void {
    if (!isOpen) return
    isOpen = false
    // The token is forgotten here even if the service cannot be told.
    api.signOut().catch(() => {})
    onEnd(why)
  }

  const queries = new QueryClient({
    defaultOptions: { queries: { refetchInterval: REFRESH_MS, retry: false } },
    // The API renews an expired session by asking for a signature. A no must not be asked again.
    queryCache: new QueryCache({
      onError: (error) => {
        if (isUserRejection(error)) close('Your session expired. Sign in again to go on.')
      },
      onSuccess: () => {
        if (!isOpen) return
        api.signIn().then(
          (current) => isOpen && saveSession(current),
          () => {},
        )
      },
    }),
  })

  function signOut(): void {
    dropDrafts()
    close()
  }

  return { signedIn: { api, session, provider, signOut }, queries, close }
}
