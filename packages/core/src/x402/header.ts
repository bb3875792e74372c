// JSON in base64, as x402's headers are. Upstream's codec maps each byte in JavaScript, which was 7% of a tab payer's time,
// and its entry adds 350 kB to a browser's bundle.
const NOT_ASCII = /[\u0080-\uffff]/g

export function encodeHeader(message: object): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return btoa(JSON.stringify(message).replace(NOT_ASCII, escaped))
}

/** It throws for anything else. */
export function decodeHeader(header: string): unknown {
  const bytes = atob(header)
  if (bytes.search(NOT_ASCII) === -1) return JSON.parse(bytes)
  return JSON.parse(new TextDecoder().decode(Uint8Array.from(bytes, (byte) => byte.charCodeAt(0))))
}
