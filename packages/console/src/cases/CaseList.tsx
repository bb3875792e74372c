import type { Case } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { useSignedIn } from '../session/contexts.js'
import { Choice } from '../ui/Choice.js'
import { Empty } from '../ui/Empty.js'
import { Page } from '../ui/Page.js'
import { PagedList } from '../ui/PagedList.js'
import { Table } from '../ui/Table.js'
import { caseColumns, caseLists } from './columns.js'
import type { Viewer } from './wording.js'

type Props = {
  viewer: Viewer
  lead: string
  whenEmpty: string
  above?: ReactNode
  /** In place of the plain table of open cases. */
  renderOpen?(cases: Case[]): ReactNode
}

const filters = [
  { value: false, label: 'Open' },
  { value: true, label: 'Closed' },
]

export function CaseList({ viewer, lead, whenEmpty, above, renderOpen }: Props): ReactNode {
  const { api } = useSignedIn()
  const [closed, setClosed] = useState(false)
  const which = closed ? 'closed' : 'open'

  return (
    <Page
      title={caseLists[viewer].title}
      lead={lead}
      actions={
        <Choice
          legend="Cases to show"
          look="segments"
          options={filters}
          value={closed}
          onChange={setClosed}
        />
      }
    >
      {above}
      <div className="card stack">
        <PagedList
          key={which}
          name={['cases', viewer, which]}
          what="the cases"
          load={(cursor) => api.listCases({ role: viewer, closed, cursor })}
          empty={
            <Empty title={`No ${which} cases`}>
              {closed ? 'Cases are kept here once they end.' : whenEmpty}
            </Empty>
          }
        >
          {(cases) =>
            renderOpen && !closed ? (
              renderOpen(cases)
            ) : (
              <Table
                caption={`The ${which} cases`}
                columns={caseColumns(viewer, closed)}
                rows={cases}
                keyOf={({ key }) => key}
              />
            )
          }
        </PagedList>
      </div>
    </Page>
  )
}
