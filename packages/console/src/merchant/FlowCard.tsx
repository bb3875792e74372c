import type { DailyTotals } from '@recourse/core'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import type { Address } from 'viem'
import { findToken } from '../format/money.js'
import { useInfo, useSignedIn } from '../session/contexts.js'
import { Amount } from '../ui/Amount.js'
import { Card } from '../ui/Card.js'
import { Choice } from '../ui/Choice.js'
import { Empty } from '../ui/Empty.js'
import { Loaded } from '../ui/Loaded.js'
import { FlowChart } from './FlowChart.js'
import { flowNames, flows, lastDays, sumOf } from './series.js'

const ranges = [7, 30, 90].map((value) => ({ value, label: `${value} days` }))

export function FlowCard(): ReactNode {
  const { api } = useSignedIn()
  const [range, setRange] = useState(7)
  const query = useQuery({ queryKey: ['totals'], queryFn: () => api.getDailyTotals() })

  return (
    <Card
      title="Money by day"
      aside={
        <Choice
          legend="Period"
          look="segments"
          options={ranges}
          value={range}
          onChange={setRange}
        />
      }
    >
      <Loaded query={query} what="the totals">
        {(totals) => <Flows totals={totals} range={range} />}
      </Loaded>
    </Card>
  )
}

function Flows({ totals, range }: { totals: DailyTotals[]; range: number }): ReactNode {
  const { tokens, now } = useInfo()
  const [picked, setPicked] = useState<Address>()
  const used = [...new Set(totals.map(({ token }) => token))].map((address) =>
    findToken(tokens, address),
  )
  const token =
    used.find(({ address }) => address === picked) ??
    used.find((one) => tokens.includes(one)) ??
    used[0]
  if (!token)
    return <Empty title="Nothing to chart yet">No money has moved in the last 90 days.</Empty>

  const days = lastDays(totals, token.address, range, now)
  return (
    <>
      {used.length > 1 && (
        <Choice
          legend="Token"
          look="segments"
          options={used.map(({ address, symbol }) => ({ value: address, label: symbol }))}
          value={token.address}
          onChange={setPicked}
        />
      )}
      <dl className="figures">
        {flows.map((flow) => (
          <div key={flow}>
            <dt>
              <i className={`swatch ${flow}`} />
              {flowNames[flow]}
            </dt>
            <dd>
              <Amount value={sumOf(days, flow)} token={token.address} />
            </dd>
          </div>
        ))}
      </dl>
      <FlowChart days={days} token={token} />
    </>
  )
}
