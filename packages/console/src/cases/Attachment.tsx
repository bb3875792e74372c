import type { CaseEntry } from '@recourse/core'
import type { ReactNode } from 'react'
import type { Hash } from 'viem'
import { formatSize, plainFileName } from '../format/file.js'
import { useSignedIn } from '../session/contexts.js'
import { Badge } from '../ui/Badge.js'
import { Download } from '../ui/Download.js'
import { Facts } from '../ui/Facts.js'
import { Identifier } from '../ui/Identifier.js'

type Props = { caseKey: Hash; file: NonNullable<CaseEntry['file']>; receipt: CaseEntry['receipt'] }

export function Attachment({ caseKey, file, receipt }: Props): ReactNode {
  const { api } = useSignedIn()
  const name = plainFileName(file.name)

  return (
    <div className="attachment">
      <div className="attachment-head">
        <div>
          <strong>{name}</strong>
          <small>
            {formatSize(file.size)} · {file.contentType}
          </small>
        </div>
        <Download fileName={name} load={() => api.getEvidence(caseKey, file.cid)}>
          Download<span className="unseen"> {name}</span>
        </Download>
      </div>
      {receipt && (
        <Facts
          facts={{
            'Delivery receipt': receipt.valid ? (
              <Badge text="Signed by the merchant" tone="good" />
            ) : (
              <Badge text="Not valid for this payment" tone="bad" />
            ),
            'HTTP status': `${receipt.status}`,
            'Body digest': <Identifier value={receipt.bodyDigest} name="the digest" />,
          }}
        />
      )}
    </div>
  )
}
