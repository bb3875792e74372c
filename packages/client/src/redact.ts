/** For text that goes to a log or the ledger. An error may quote a URL, whose query can hold a secret. */
export function withoutQueries(text: string): string {
  return text.replace(/https?:\/\/\S+/gi, (url) => url.replace(/[?#].*/, ''))
}
