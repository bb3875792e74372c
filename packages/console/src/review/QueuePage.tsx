import type { Case } from '@recourse/core'
import { type ReactNode, useState } from 'react'
import { CaseList } from '../cases/CaseList.js'
import { type Batch, BatchDialog } from './BatchDialog.js'
import { type BatchOutcome, BatchResults } from './BatchResults.js'
import { QueueTable } from './QueueTable.js'

export function QueuePage(): ReactNode {
  const [selected, setSelected] = useState<Case[]>([])
  const [batch, setBatch] = useState<Batch>()
  const [outcome, setOutcome] = useState<BatchOutcome>()

  function finish(finished: BatchOutcome): void {
    setOutcome(finished)
    setBatch(undefined)
    setSelected([])
  }

  return (
    <>
      <CaseList
        viewer="reviewer"
        lead="Open cases, nearest deadline first."
        whenEmpty="Nothing is waiting for a ruling."
        above={outcome && <BatchResults {...outcome} onDismiss={() => setOutcome(undefined)} />}
        renderOpen={(cases) => (
          <QueueTable cases={cases} selected={selected} onSelect={setSelected} onRule={setBatch} />
        )}
      />
      {batch && <BatchDialog batch={batch} onDone={finish} onClose={() => setBatch(undefined)} />}
    </>
  )
}
