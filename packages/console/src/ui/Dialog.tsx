import { type ReactNode, useId, useLayoutEffect, useRef } from 'react'
import { Form } from './Form.js'
import { Failure } from './Notice.js'

type Props = {
  title: string
  confirm: string
  /** Shown while the action runs. */
  progress?: string
  failure?: string
  dismiss?: string
  action: { isPending: boolean; error: Error | null }
  onConfirm(): void
  onClose(): void
  children: ReactNode
}

/** Asks before an action, and stays open until that has succeeded. */
export function Dialog(props: Props): ReactNode {
  const { title, confirm, action, onConfirm, onClose, children } = props
  const { progress = 'Sending…', failure = 'That did not go through', dismiss = 'Cancel' } = props
  const id = useId()
  const dialog = useRef<HTMLDialogElement>(null)

  // Closing before it leaves the document gives the focus back to whatever opened it.
  useLayoutEffect(() => {
    const element = dialog.current
    element?.showModal()
    return () => element?.close()
  }, [])

  return (
    <dialog
      ref={dialog}
      aria-labelledby={id}
      onCancel={(event) => action.isPending && event.preventDefault()}
      onClose={(event) => event.currentTarget.open || onClose()}
    >
      <Form onSubmit={() => action.isPending || onConfirm()}>
        <h2 id={id}>{title}</h2>
        <fieldset className="stack" disabled={action.isPending}>
          {children}
        </fieldset>
        <Failure title={failure} error={action.error} />
        {action.isPending && (
          <p className="loading brief" role="status">
            {progress}
          </p>
        )}
        <div className="buttons end">
          <button type="button" disabled={action.isPending} onClick={onClose}>
            {dismiss}
          </button>
          <button type="submit" className="primary" aria-disabled={action.isPending}>
            {confirm}
          </button>
        </div>
      </Form>
    </dialog>
  )
}
