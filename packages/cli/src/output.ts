export type OutputOptions = { json?: boolean }

export const JSON_FLAG = ['--json', 'print the result as one line of JSON'] as const

/** The result goes to standard output: as JSON, with amounts as strings of the smallest unit, or as text. */
export function printResult({ json }: OutputOptions, value: unknown, text: string): void {
  console.log(
    json ? JSON.stringify(value, (_, item) => (typeof item === 'bigint' ? `${item}` : item)) : text,
  )
}

export function printProgress(text: string): void {
  console.error(text)
}

/** Aligns labels and values, and leaves out a row with no value. */
export function table(rows: [label: string, value: string | undefined | false][]): string {
  const shown = rows.filter(([, value]) => value)
  const width = Math.max(...shown.map(([label]) => label.length))
  return shown.map(([label, value]) => `${label.padEnd(width)}  ${value}`).join('\n')
}
