import type { CaseEntry, CaseFile } from '@recourse/core'
import type { ReactNode } from 'react'
import { useInfo } from '../session/contexts.js'
import { Amount } from '../ui/Amount.js'
import { Identifier } from '../ui/Identifier.js'
import { Moment } from '../ui/Time.js'
import { Attachment } from './Attachment.js'
import { entryTitles, partyName, remarkOn } from './wording.js'

export function Timeline({ found }: { found: CaseFile }): ReactNode {
  // Entries are only ever appended, so a position is an identity.
  const numbered = found.timeline.map((entry, position) => ({ entry, position }))

  return (
    <ol className="timeline">
      {numbered.map(({ entry, position }) => (
        <Entry key={position} entry={entry} found={found} />
      ))}
    </ol>
  )
}

function Entry({ entry, found }: { entry: CaseEntry; found: CaseFile }): ReactNode {
  const { at, actor, type, text, amount, file, receipt, transactionHash } = entry
  const { arbiter } = useInfo()
  const remark = remarkOn(entry)
  const showsAmount = amount !== undefined && (amount > 0n || type !== 'responded')
  const author =
    actor &&
    (partyName(actor, found.paymentInfo, arbiter) ?? (
      <Identifier value={actor} name="the author’s address" />
    ))

  return (
    <li>
      <div className="entry-head">
        <strong>{entryTitles[type]}</strong>
        {showsAmount && <Amount value={amount} token={found.paymentInfo.token} />}
        <small>
          {author}
          {author && ' · '}
          <Moment at={at} />
        </small>
      </div>
      {remark ? <p className="muted">{remark}</p> : text && <p className="words quoted">{text}</p>}
      {file && <Attachment caseKey={found.key} file={file} receipt={receipt} />}
      {transactionHash && (
        <small>
          Transaction <Identifier value={transactionHash} name="the transaction’s hash" />
        </small>
      )}
    </li>
  )
}
