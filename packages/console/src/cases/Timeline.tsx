import type { CaseEntry, CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { useInfo } from '../session/contexts.js'
import { Amount } from '../ui/Amount.js'
import { Identifier } from '../ui/Identifier.js'
import { DateTime } from '../ui/Time.js'
import { Attachment } from './Attachment.js'
import { entryTitles, partyName, remarkOn } from './wording.js'

export function Timeline({ refundCase }: { refundCase: CaseFile }): ReactNode {
  // Entries are only ever appended, so a position is an identity.
  const numbered = refundCase.timeline.map((entry, position) => ({ entry, position }))

  return (
    <ol className="timeline">
      {numbered.map(({ entry, position }) => (
        <TimelineEntry key={position} entry={entry} refundCase={refundCase} />
      ))}
    </ol>
  )
}

function TimelineEntry({
  entry,
  refundCase,
}: {
  entry: CaseEntry
  refundCase: CaseFile
}): ReactNode {
  const { at, actor, type, text, amount, file, receipt, transactionHash } = entry
  const { arbiter } = useInfo()
  const remark = remarkOn(entry)
  const showsAmount = amount !== undefined && (amount > 0n || type !== 'responded')
  const author =
    actor &&
    (partyName(actor, refundCase.paymentInfo, arbiter) ?? (
      <Identifier value={actor} name="the author’s address" />
    ))

  return (
    <li>
      <div className="entry-head">
        <strong>{entryTitles[type]}</strong>
        {showsAmount && <Amount value={amount} token={refundCase.paymentInfo.token} />}
        <small>
          {author}
          {author && ' · '}
          <DateTime at={at} />
        </small>
      </div>
      {remark ? <p className="muted">{remark}</p> : text && <p className="words quoted">{text}</p>}
      {file && <Attachment caseKey={refundCase.key} file={file} receipt={receipt} />}
      {transactionHash && (
        <small>
          Transaction <Identifier value={transactionHash} name="the transaction’s hash" />
        </small>
      )}
    </li>
  )
}
