import { type ReactNode, useId } from 'react'

export type Option<Value> = { value: Value; label: string; hint?: string }

type Props<Value> = {
  legend: string
  look: 'list' | 'segments'
  options: readonly Option<Value>[]
  value: Value | undefined
  onChange(value: Value): void
}

export function Choice<Value>({ legend, look, options, value, onChange }: Props<Value>): ReactNode {
  const name = useId()

  return (
    <fieldset className={`choice ${look}`}>
      <legend className="unseen">{legend}</legend>
      {options.map((option) => (
        <label key={option.label}>
          <input
            type="radio"
            name={name}
            required
            checked={option.value === value}
            onChange={() => onChange(option.value)}
          />
          <span>
            {option.label} {option.hint && <small>{option.hint}</small>}
          </span>
        </label>
      ))}
    </fieldset>
  )
}
