import type { ReactNode } from 'react'
import { formatMoney, formatNumber, percentOf, type Token } from '../format/money.js'
import { formatDay } from '../format/time.js'
import { Amount } from '../ui/Amount.js'
import { type Column, Table } from '../ui/Table.js'
import { axisTop, type Day, flowNames, flows } from './series.js'

export function FlowChart({ days, token }: { days: Day[]; token: Token }): ReactNode {
  const top = axisTop(days)
  const labelEvery = Math.ceil(days.length / 4)
  const columns: Column<Day>[] = [
    { name: 'Day (UTC)', kind: 'title', cell: ({ day }) => formatDay(day) },
    ...flows.map(
      (flow): Column<Day> => ({
        name: flowNames[flow],
        kind: 'amount',
        cell: (day) => <Amount value={day[flow]} token={token.address} />,
      }),
    ),
  ]
  const summarise = (day: Day): string =>
    [
      formatDay(day.day),
      ...flows.map((flow) => `${flowNames[flow]}: ${formatMoney(day[flow], token)}`),
    ].join('\n')

  return (
    <>
      <div
        className="chart"
        role="img"
        aria-label={`${token.symbol} held, released and refunded by day. The same figures follow as a table.`}
      >
        <div className="axis">
          {[top, top / 2n, 0n].map((tick) => (
            <span key={tick}>{formatNumber(tick, token)}</span>
          ))}
        </div>
        <div className="plot">
          {days.map((day, index) => (
            <div key={day.day} title={summarise(day)}>
              {flows.map(
                (flow) =>
                  day[flow] > 0n && (
                    <i
                      key={flow}
                      className={flow}
                      style={{ height: `${percentOf(day[flow], top)}%` }}
                    />
                  ),
              )}
              {(days.length - 1 - index) % labelEvery === 0 && <span>{formatDay(day.day)}</span>}
            </div>
          ))}
        </div>
      </div>
      <details>
        <summary>Show as a table</summary>
        <Table
          caption="Totals for each day on which money moved"
          columns={columns}
          rows={days.filter((day) => flows.some((flow) => day[flow] > 0n))}
          keyOf={({ day }) => day}
        />
      </details>
    </>
  )
}
