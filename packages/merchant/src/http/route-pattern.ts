const patterns = new WeakMap<Request, string>()

/** Lets a framework's adapter tell `protect` which route a request has matched. */
export function notePattern(request: Request, pattern: string): Request {
  // Hono writes `:id{\d+}?`, and Express `:id(\d+)?`, `{/:id}` or `*rest`.
  const plain = pattern
    .replace(/(:\w+)(\{[^/]*\}|\([^/]*\))?\??/g, '$1')
    .replace(/\*(?=\w)/g, ':')
    .replace(/[{}]/g, '')
  patterns.set(request, plain)
  return request
}

export function patternOf(request: Request): string | undefined {
  return patterns.get(request)
}
