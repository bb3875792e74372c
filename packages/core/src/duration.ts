const UNIT_MS = new Map([
  ['ms', 1],
  ['s', 1000],
  ['m', 60_000],
  ['min', 60_000],
  ['h', 3_600_000],
  ['d', 86_400_000],
  ['w', 604_800_000],
])
const PART = /(\d+(?:\.\d+)?) *(ms|min|[smhdw]) */g
const MAX_LENGTH = 64

/** The seconds in `90s`, `1.5h` or `1d 12h`, to the millisecond. Nothing for other text, which includes a bare number. */
export function parseDuration(input: string): number | undefined {
  const text = input.trim()
  if (text === '' || text.length > MAX_LENGTH || text.replace(PART, '') !== '') return undefined

  let total = 0
  for (const [, count, unit = ''] of text.matchAll(PART))
    total += Number(count) * (UNIT_MS.get(unit) ?? 0)
  return Math.round(total) / 1000
}
