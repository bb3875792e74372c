import type { FormEvent, ReactNode } from 'react'

type Props = { onSubmit(): void; children: ReactNode }

export function Form({ onSubmit, children }: Props): ReactNode {
  function submit(event: FormEvent): void {
    event.preventDefault()
    onSubmit()
  }

  return (
    <form className="stack" onSubmit={submit}>
      {children}
    </form>
  )
}
