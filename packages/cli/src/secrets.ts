// An error quotes what it refuses, and that may be a key in the wrong place.

let ownKey: RegExp | undefined

export function looksLikeKey(text: string): boolean {
  return /^\s*(0x)?[\da-f]{48,}\s*$/i.test(text)
}

/** A key has the form of a hash, so only one that is known can be told from a payment or an escrow. */
export function rememberKey(key: string): void {
  if (looksLikeKey(key)) ownKey = new RegExp(key.trim().replace(/^0x/i, ''), 'gi')
}

export function withoutOwnKey(text: string): string {
  return ownKey ? text.replace(ownKey, '…') : text
}

/** For an argument that could not be parsed: no long hex, and of a URL only its host. */
export function withoutAnyKey(text: string): string {
  return text
    .replace(/[\da-f]{48,}/gi, '…')
    .replace(/(:\/\/)(?:[^\s/']*@)?([^\s/?#']*)[^\s']*/g, '$1$2…')
}
