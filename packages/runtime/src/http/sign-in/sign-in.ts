// Sign-In with Ethereum (EIP-4361).
import { wire } from '@recourse/core/internal/arbitration'
import { addressSchema } from '@recourse/core/internal/input'
import type { Address, Client } from 'viem'
import { parseSiweMessage, verifySiweMessage } from 'viem/siwe'
import * as z from 'zod'
import type { Db } from '../../database/database.js'
import { HttpError } from '../error.js'
import { type Auth, type Route, route } from '../route.js'
import { type ServiceIdentity, SessionStore } from './sessions.js'

type SignInConfig<Caller> = {
  db: Db
  publicClient: Client
  service: ServiceIdentity
  /** A message must name this host, and not the request's, or any site that a user signs in to could pass it on. */
  publicUrl: URL
  /** What a route knows of a wallet that has signed in. The wallet is told the same, with its token. */
  callerOf(address: Address): Caller
  sessionSchema: z.ZodType<NoInfer<Caller> & { token: string }>
}

const NONCE_SECONDS = 600
const SESSION_SECONDS = 8 * 3600

const unauthorized = (message: string): HttpError => new HttpError(401, 'unauthorized', message)
const anyToken: Auth<string> = { security: 'none', identify: async (token) => token }

/** The routes under `/auth`, and the `auth` for a route that needs a session. */
export function createSignIn<Caller extends object>(
  config: SignInConfig<Caller>,
): { routes: Route[]; auth: Auth<Caller> } {
  const { publicClient, service, callerOf } = config
  const { host } = config.publicUrl
  const { chainId } = service
  const sessions = new SessionStore(config.db, service)
  const domains = [host, host.replace(/^127\.0\.0\.1\b/, 'localhost')]

  async function verify({
    message,
    signature,
  }: z.output<typeof wire.signInBody>): Promise<Address> {
    const { domain = '', nonce = '', ...stated } = parseSiweMessage(message)
    if (!domains.includes(domain) || stated.chainId !== chainId)
      throw unauthorized(`The message must be one of EIP-4361 for ${host}, on chain ${chainId}.`)

    const address = addressSchema.safeParse(stated.address).data
    if (!address || !(await sessions.spendNonce(nonce)))
      throw unauthorized('The nonce is unknown, used or expired.')
    if (!(await verifySiweMessage(publicClient, { message, signature })))
      throw unauthorized(`The signature is not that of ${address}, or the message has expired.`)
    return address
  }

  async function identify(token: string): Promise<Caller> {
    const address = await sessions.find(token)
    if (address) return callerOf(address)
    throw unauthorized('Sign in, and send the token as `Authorization: Bearer <token>`.')
  }

  const routes = [
    route(
      {
        method: 'post',
        path: '/auth/nonce',
        summary: 'A nonce to sign in with, good once',
        result: z.object({ nonce: z.string(), chainId: z.int() }),
      },
      async () => ({ nonce: await sessions.issue(NONCE_SECONDS), chainId }),
    ),

    route(
      {
        method: 'post',
        path: '/auth/session',
        summary: 'Sign in with Ethereum, for eight hours',
        body: wire.signInBody,
        result: config.sessionSchema,
      },
      async ({ body }) => {
        const address = await verify(body)
        return { ...callerOf(address), token: await sessions.issue(SESSION_SECONDS, address) }
      },
    ),

    route(
      {
        method: 'delete',
        path: '/auth/session',
        summary: 'End the session of the bearer token',
        auth: anyToken,
        result: z.object({}),
      },
      async ({ caller: token }) => {
        await sessions.end(token)
        return {}
      },
    ),
  ]
  return { routes, auth: { security: 'required', identify } }
}
