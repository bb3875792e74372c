import { serializeAddressBook } from '@recourse/core'
import { wire } from '@recourse/core/internal/arbitration'
import { checkHealth, endSession, healthSchema, none } from '@recourse/runtime/internal/http'
import * as z from 'zod'
import { issueNonce, signIn } from './auth.js'
import { publicRoute, type Route } from './route.js'

const GAS_FOR_A_RULING = 500_000n

export function serviceRoutes(publicUrl: URL, relayUrl: string | undefined): Route[] {
  const bare = { parameters: none, body: none }
  return [
    publicRoute(
      {
        method: 'get',
        path: '/info',
        summary: 'The arbiter, its chain and its tokens',
        ...bare,
        result: wire.infoSchema,
      },
      async ({ context: { arbiter, deployment, tokens, clock } }) => ({
        arbiter,
        chainId: deployment.chainId,
        addressBook: serializeAddressBook(deployment),
        tokens: tokens.map(({ address, symbol, decimals }) => ({ address, symbol, decimals })),
        relayUrl,
        now: await clock(),
      }),
    ),

    publicRoute(
      {
        method: 'get',
        path: '/health',
        summary: 'Whether it can reach its database and pay for gas',
        ...bare,
        result: healthSchema,
      },
      ({ context }) => checkHealth(context, GAS_FOR_A_RULING),
    ),

    publicRoute(
      {
        method: 'post',
        path: '/auth/nonce',
        summary: 'A nonce to sign in with, good once',
        ...bare,
        result: z.object({ nonce: z.string(), chainId: z.int() }),
      },
      async ({ context }) => ({
        nonce: await issueNonce(context),
        chainId: context.deployment.chainId,
      }),
    ),

    publicRoute(
      {
        method: 'post',
        path: '/auth/session',
        summary: 'Sign in with Ethereum, for eight hours',
        ...bare,
        body: wire.signInBody,
        result: wire.sessionSchema,
      },
      ({ context, body }) => signIn(context, publicUrl, body),
    ),

    publicRoute(
      {
        method: 'delete',
        path: '/auth/session',
        summary: 'End the session of the bearer token',
        ...bare,
        result: none,
      },
      async ({ context, token }) => {
        await endSession(context.runtime.db, token)
        return {}
      },
    ),
  ]
}
