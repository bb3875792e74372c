import { type CaseEntry, MAX_EVIDENCE_BYTES } from '@recourse/core'
import { type ReactNode, useId, useRef } from 'react'
import type { Hash } from 'viem'
import { formatSize } from '../format/file.js'
import { useSignedIn } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { Form } from '../ui/Form.js'
import { Failure } from '../ui/Notice.js'

const LIMIT = formatSize(MAX_EVIDENCE_BYTES)

export function EvidenceForm({ caseKey }: { caseKey: Hash }): ReactNode {
  const { api } = useSignedIn()
  const id = useId()
  const input = useRef<HTMLInputElement>(null)

  async function add(): Promise<CaseEntry> {
    const file = input.current?.files?.[0]
    if (!file) throw new Error('Choose a file first.')
    if (file.size > MAX_EVIDENCE_BYTES) throw new Error(`It is over the limit of ${LIMIT}.`)
    return api.addEvidence(caseKey, {
      name: file.name,
      contentType: file.type || 'application/octet-stream',
      bytes: new Uint8Array(await file.arrayBuffer()),
    })
  }
  const upload = useAction(add, () => input.current?.form?.reset())

  return (
    <Form onSubmit={() => upload.isPending || upload.mutate()}>
      <div className="field">
        <label htmlFor={id}>Evidence file</label>
        <div className="upload">
          <input ref={input} id={id} type="file" required aria-describedby={`${id}-hint`} />
          <button type="submit" aria-disabled={upload.isPending}>
            {upload.isPending ? 'Uploading…' : 'Upload'}
          </button>
        </div>
        <p id={`${id}-hint`} className="hint">
          Up to {LIMIT}. A delivery receipt is checked against the merchant’s signature.
        </p>
      </div>
      <Failure title="The file was not added" error={upload.error} />
    </Form>
  )
}
