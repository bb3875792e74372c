import { type ArbiterSession, createArbiterApi } from '@recourse/core'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import type { EIP1193Provider } from 'viem'
import { SignedOutLayout } from '../shell/SignedOutLayout.js'
import { Facts } from '../ui/Facts.js'
import { Identifier } from '../ui/Identifier.js'
import { Failure, Notice } from '../ui/Notice.js'
import { ChainNotice } from '../wallet/ChainNotice.js'
import { chainName } from '../wallet/chain-name.js'
import { requestAccount, signerOf } from '../wallet/provider.js'
import { useWalletChain } from '../wallet/useWalletChain.js'
import { useInfo } from './contexts.js'
import { serviceUrl } from './service-url.js'

type SignInProps = { provider: EIP1193Provider; onSignedIn(session: ArbiterSession): void }
type Props = Pick<SignInProps, 'onSignedIn'> & {
  provider: EIP1193Provider | undefined
  whyEnded: string | undefined
}

export function SignInPage({ provider, whyEnded, onSignedIn }: Props): ReactNode {
  const { arbiter, chainId } = useInfo()

  return (
    <SignedOutLayout>
      <title>Sign in · Recourse</title>
      <h1>Sign in</h1>
      <p className="muted">See your payments in escrow, ask for refunds and answer disputes.</p>
      {whyEnded && <Notice tone="info">{whyEnded}</Notice>}
      {provider ? (
        <SignIn provider={provider} onSignedIn={onSignedIn} />
      ) : (
        <Notice tone="warning" title="No wallet found">
          <p>Install an Ethereum wallet in this browser, or open this page in your wallet’s app.</p>
          <button type="button" onClick={() => location.reload()}>
            Look again
          </button>
        </Notice>
      )}
      <Facts
        facts={{
          Network: chainName(chainId),
          Arbiter: <Identifier value={arbiter} name="arbiter’s address" />,
        }}
      />
    </SignedOutLayout>
  )
}

function SignIn({ provider, onSignedIn }: SignInProps): ReactNode {
  const { chainId } = useInfo()
  const isElsewhere = (useWalletChain(provider) ?? chainId) !== chainId
  const signIn = useMutation({
    async mutationFn(): Promise<ArbiterSession> {
      const walletClient = signerOf(provider, await requestAccount(provider))
      return createArbiterApi({ url: serviceUrl, walletClient }).signIn()
    },
    onSuccess: onSignedIn,
  })

  return (
    <>
      <ChainNotice provider={provider} />
      <Failure title="You are not signed in" error={signIn.error} />
      <button
        type="button"
        className="primary"
        disabled={isElsewhere}
        aria-disabled={isElsewhere || signIn.isPending}
        onClick={() => signIn.isPending || signIn.mutate()}
      >
        {signIn.isPending ? 'Waiting for your wallet…' : 'Sign in with Ethereum'}
      </button>
      <p className="hint">You sign one message. It costs nothing and moves no money.</p>
    </>
  )
}
