/** JSON in base64, as x402's headers are. Upstream's encoder maps each byte in JavaScript, which was 7% of a tab payer's time. */
export function encodeHeader(message: object): string {
  const escaped = JSON.stringify(message).replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
  return btoa(escaped)
}
