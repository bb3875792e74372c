import type { ArbiterSession } from '@recourse/core'
import type { wire } from '@recourse/core/internal/arbitration'
import { addressSchema } from '@recourse/core/internal/input'
import { findSession, HttpError, issueSecret, spendNonce } from '@recourse/runtime/internal/http'
import type { Address } from 'viem'
import { parseSiweMessage, verifySiweMessage } from 'viem/siwe'
import type { z } from 'zod'
import type { Caller } from '../cases/party-actions.js'
import type { ArbiterContext } from '../service/context.js'

const NONCE_SECONDS = 600
const SESSION_SECONDS = 8 * 3600

export function issueNonce({ runtime }: ArbiterContext): Promise<string> {
  return issueSecret(runtime.db, NONCE_SECONDS)
}

/** The domain must be ours and not the request's, or any site that a user signs in to could pass their message on. */
export async function signIn(
  context: ArbiterContext,
  publicUrl: URL,
  { message, signature }: z.output<typeof wire.signInBody>,
): Promise<ArbiterSession> {
  const { publicClient, deployment, runtime } = context
  const { domain = '', chainId, nonce = '', address: stated } = parseSiweMessage(message)
  const domains = [publicUrl.host, publicUrl.host.replace(/^127\.0\.0\.1\b/, 'localhost')]
  if (!domains.includes(domain) || chainId !== deployment.chainId)
    throw new HttpError(
      401,
      'unauthorized',
      `The message must be one of EIP-4361 for ${publicUrl.host}, on chain ${deployment.chainId}.`,
    )

  const address = addressSchema.safeParse(stated).data
  if (!address || !(await spendNonce(runtime.db, nonce)))
    throw new HttpError(401, 'unauthorized', 'The nonce is unknown, used or expired.')
  if (!(await verifySiweMessage(publicClient, { message, signature })))
    throw new HttpError(
      401,
      'unauthorized',
      `The signature is not that of ${address}, or the message has expired.`,
    )

  return {
    ...callerOf(context, address),
    token: await issueSecret(runtime.db, SESSION_SECONDS, address),
  }
}

export async function authenticate(context: ArbiterContext, token: string): Promise<Caller> {
  const address = await findSession(context.runtime.db, token)
  if (address) return callerOf(context, address)
  throw new HttpError(
    401,
    'unauthorized',
    'Sign in, and send the token as `Authorization: Bearer <token>`.',
  )
}

function callerOf({ arbiter, policy }: ArbiterContext, address: Address): Caller {
  return { address, isReviewer: address === arbiter || policy.reviewers.includes(address) }
}
