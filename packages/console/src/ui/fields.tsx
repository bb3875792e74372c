import { MAX_TEXT_LENGTH } from '@recourse/core'
import { type ReactNode, type RefObject, useEffect, useId, useRef } from 'react'
import type { Token } from '../format/money.js'

type FieldProps = {
  label: string
  hint: string
  value: string
  onChange(value: string): void
}

/** Hands a fault to the browser, which then stops the form and moves the focus to the field. */
function useValidity<Field extends HTMLInputElement | HTMLTextAreaElement>(
  fault: string | undefined,
): RefObject<Field | null> {
  const field = useRef<Field>(null)
  useEffect(() => field.current?.setCustomValidity(fault ?? ''), [fault])
  return field
}

export function TextField({ label, hint, value, onChange }: FieldProps): ReactNode {
  const id = useId()
  const field = useValidity<HTMLTextAreaElement>(value.trim() ? undefined : 'Write a few words.')

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <textarea
        ref={field}
        id={id}
        rows={3}
        required
        maxLength={MAX_TEXT_LENGTH}
        aria-describedby={`${id}-hint`}
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <p id={`${id}-hint`} className="hint">
        {hint}
      </p>
    </div>
  )
}

type AmountProps = FieldProps & { token: Token; error: string | undefined }

export function AmountField({
  label,
  hint,
  value,
  onChange,
  token,
  error,
}: AmountProps): ReactNode {
  const id = useId()
  const field = useValidity<HTMLInputElement>(error)
  const isWrong = value !== '' && error !== undefined

  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <div className="with-unit">
        <input
          ref={field}
          id={id}
          inputMode="decimal"
          autoComplete="off"
          required
          aria-invalid={isWrong}
          aria-describedby={`${id}-hint`}
          value={value}
          onChange={(event) => onChange(event.target.value)}
        />
        <span>{token.symbol}</span>
      </div>
      <p id={`${id}-hint`} className={isWrong ? 'hint urgent' : 'hint'} aria-live="polite">
        {isWrong ? error : hint}
      </p>
    </div>
  )
}
