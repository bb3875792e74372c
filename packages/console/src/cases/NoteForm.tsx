import type { ReactNode } from 'react'
import type { Hash } from 'viem'
import { useSignedIn } from '../session/contexts.js'
import { useAction } from '../session/useAction.js'
import { useDraft } from '../session/useDraft.js'
import { Form } from '../ui/Form.js'
import { TextField } from '../ui/fields.js'
import { Failure } from '../ui/Notice.js'

export function NoteForm({ caseKey }: { caseKey: Hash }): ReactNode {
  const { api } = useSignedIn()
  const [note, setNote] = useDraft(caseKey)
  const send = useAction(
    () => api.addNote(caseKey, note),
    () => setNote(''),
  )

  return (
    <Form onSubmit={() => send.isPending || send.mutate()}>
      <TextField
        label="Note"
        hint="Both parties and the arbiter can read it, and it cannot be removed."
        value={note}
        onChange={setNote}
      />
      <Failure title="The note was not added" error={send.error} />
      <div className="buttons">
        <button type="submit" aria-disabled={send.isPending}>
          {send.isPending ? 'Adding…' : 'Add note'}
        </button>
      </div>
    </Form>
  )
}
