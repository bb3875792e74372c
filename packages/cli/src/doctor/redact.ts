import { withoutOwnKey } from '../secrets.js'
import type { Settings } from '../settings.js'

/** Anything shorter is more likely a word of the message than a secret. */
const MIN_SECRET_LENGTH = 8

/** A server's answer may repeat what it was sent, so this takes the settings' secrets out of a message. */
export function redact(message: string, settings: Settings, rpcUrls: string[]): string {
  const { DATABASE_URL, FACILITATOR_URL, RELAY_URL, ARBITER_URL, FACILITATOR_API_KEY } = settings
  const urls = [...rpcUrls, DATABASE_URL, FACILITATOR_URL, RELAY_URL, ARBITER_URL]
  const secrets = [FACILITATOR_API_KEY ?? '', ...urls.flatMap((url) => secretsIn(url ?? ''))]
  return secrets
    .filter((secret) => secret.length >= MIN_SECRET_LENGTH)
    .reduce((rest, secret) => rest.replaceAll(secret, '…'), withoutOwnKey(message))
}

function secretsIn(text: string): string[] {
  if (!URL.canParse(text)) return [text]
  const { password, pathname, searchParams } = new URL(text)
  const tokens = pathname.split('/').filter((part) => !/^[a-z]{0,15}$/.test(part))
  return [password, pathname, ...tokens, ...searchParams.values()]
}
