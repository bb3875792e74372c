import type { ReactNode } from 'react'

export type Column<Row> = {
  name: string
  /** In place of the name, above the column. */
  head?: ReactNode
  kind?: 'select' | 'title' | 'amount' | 'actions'
  cell(row: Row): ReactNode
}

type Props<Row> = { caption: string; columns: Column<Row>[]; rows: Row[]; keyOf(row: Row): string }

/** On a phone each row becomes a block, with `data-label` beside each cell. */
export function Table<Row>({ caption, columns, rows, keyOf }: Props<Row>): ReactNode {
  return (
    <div className="table">
      <table>
        <caption className="unseen">{caption}</caption>
        <thead>
          <tr>
            {columns.map(({ name, head, kind }) => (
              <th key={name} scope="col" className={kind}>
                {head ?? <span className={kind === 'actions' ? 'unseen' : undefined}>{name}</span>}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={keyOf(row)}>
              {columns.map(({ name, kind, cell }) => (
                <td key={name} className={kind} data-label={name}>
                  {cell(row)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
