import type { Case } from '@recourse/core'
import { formatHex } from '@recourse/core/internal/format'
import type { ReactNode } from 'react'
import { caseColumns } from '../cases/columns.js'
import { isUndecided } from '../cases/wording.js'
import { type Column, Table } from '../ui/Table.js'
import type { Batch } from './BatchDialog.js'

type Props = {
  cases: Case[]
  selected: Case[]
  onSelect(cases: Case[]): void
  onRule(batch: Batch): void
}

const MAX_BATCH = 100

export function QueueTable({ cases, selected, onSelect, onRule }: Props): ReactNode {
  const eligible = cases.filter(isUndecided)
  // A request that changed after it was ticked is no longer the one that the reviewer chose.
  const chosen = eligible.filter((refundCase) =>
    selected.some(
      ({ key, revision }) => key === refundCase.key && revision === refundCase.revision,
    ),
  )
  const all = eligible.slice(0, MAX_BATCH)
  const isFull = chosen.length >= MAX_BATCH

  const select: Column<Case> = {
    name: 'Select',
    kind: 'select',
    head: <span className="unseen">Select</span>,
    cell: (refundCase) => (
      <input
        type="checkbox"
        aria-label={`Select case ${formatHex(refundCase.key)}`}
        checked={chosen.includes(refundCase)}
        disabled={!isUndecided(refundCase) || (isFull && !chosen.includes(refundCase))}
        onChange={({ target }) =>
          onSelect(
            target.checked
              ? [...chosen, refundCase]
              : chosen.filter((other) => other !== refundCase),
          )
        }
      />
    ),
  }

  return (
    <>
      <div className="card-head">
        <div className="selection">
          <label>
            <input
              type="checkbox"
              checked={all.length > 0 && chosen.length === all.length}
              onChange={({ target }) => onSelect(target.checked ? all : [])}
            />
            {eligible.length > MAX_BATCH ? `Select the first ${MAX_BATCH}` : 'Select all'}
          </label>
          <span className="muted" role="status">
            {chosen.length} selected
          </span>
        </div>
        <div className="buttons">
          {[true, false].map((approve) => (
            <button
              key={`${approve}`}
              type="button"
              className="small"
              disabled={chosen.length === 0}
              onClick={() => onRule({ cases: chosen, approve })}
            >
              {approve ? 'Approve selected' : 'Deny selected'}
            </button>
          ))}
        </div>
      </div>
      <Table
        caption="Open cases by deadline"
        columns={[select, ...caseColumns('reviewer', false)]}
        rows={cases}
        keyOf={({ key }) => key}
      />
    </>
  )
}
