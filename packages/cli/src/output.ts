export type OutputOptions = { json?: boolean }

export type Row = [label: string, value: string | undefined | false]

export const JSON_FLAG = ['--json', 'print the result as one line of JSON'] as const

/** One line that cannot steer a terminal, from text that a stranger may have written. */
export function printable(text: string): string {
  return text.replace(/[\t\n\r\u2028\u2029]/g, ' ').replace(/[\p{Cc}\p{Cf}]/gu, '')
}

/** Several such lines. They are indented, so that none passes for the command's own. */
export function indented(text: string): string {
  const lines = text.trimEnd().split('\n')
  return lines.map((line) => `    ${printable(line)}`.trimEnd()).join('\n')
}

/** The result goes to standard output: as JSON, with amounts as strings of the smallest unit, or as text. */
export function printResult({ json }: OutputOptions, value: unknown, text: string): void {
  console.log(json ? toJson(value) : text)
}

export function printProgress(text: string): void {
  console.error(printable(text))
}

export function printWarning(text: string): void {
  printProgress(`warning: ${text}`)
}

/** For a failure that still has a result, which stays the last line of standard output. */
export function printFailure(text: string, exitCode = 1): void {
  printProgress(`error: ${text}`)
  process.exitCode = exitCode
}

/** Aligns labels and values, and leaves out a row with no value. */
export function table(rows: Row[]): string {
  return columns(rows.flatMap(([label, value]) => (value ? [[label, value]] : [])))
}

export function columns(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable))
  const widths = cells[0]?.map((_, at) => Math.max(...cells.map((row) => row[at]?.length ?? 0)))
  const align = (row: string[]) => row.map((cell, at) => cell.padEnd(widths?.[at] ?? 0))
  return cells.map((row) => align(row).join('  ').trimEnd()).join('\n')
}

/** JSON escapes only the first 32 control characters, and a terminal obeys others too. */
function toJson(value: unknown): string {
  const escaped = (unit: string) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
  return JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item)).replace(
    /[\p{Cc}\p{Cf}\u2028\u2029]/gu,
    (character) => character.split('').map(escaped).join(''),
  )
}
