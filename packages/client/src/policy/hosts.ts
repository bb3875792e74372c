import * as z from 'zod'

/** Without a port, it matches any. */
export type HostPattern = { hostname: string; port: string | undefined; subdomains: boolean }

const PATTERN =
  /^(?:https?:\/\/)?(?<wildcard>\*\.)?(?<name>\[[\da-f:.]+\]|[^\s/:@?#*\\]+)(?::(?<port>\d{1,5}))?\/?$/i

export const hostPatternSchema = z
  .string()
  .trim()
  .max(300)
  .transform((text, context): HostPattern => {
    const { wildcard, name = '', port } = PATTERN.exec(text)?.groups ?? {}
    if (URL.canParse(`http://${name}`)) {
      const hostname = withoutRoot(new URL(`http://${name}`).hostname)
      return { hostname, port: port && `${Number(port)}`, subdomains: wildcard !== undefined }
    }
    const message = 'must be a host with no path, such as "api.example.com" or "*.example.com"'
    context.addIssue({ code: 'custom', message })
    return z.NEVER
  })

export function isListed(patterns: readonly HostPattern[], url: URL): boolean {
  const name = withoutRoot(url.hostname)
  const used = url.port || (url.protocol === 'https:' ? '443' : '80')
  return patterns.some(
    ({ hostname, port = used, subdomains }) =>
      port === used && (subdomains ? name.endsWith(`.${hostname}`) : name === hostname),
  )
}

const withoutRoot = (hostname: string): string => hostname.replace(/\.$/, '')
