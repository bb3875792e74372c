import { type ReactNode, useEffect, useRef } from 'react'

type Props = {
  title: string
  lead?: string
  back?: { href: string; label: string }
  actions?: ReactNode
  children: ReactNode
}

export function Page({ title, lead, back, actions, children }: Props): ReactNode {
  const heading = useRef<HTMLHeadingElement>(null)
  // No document loads on navigation, so keyboards and screen readers are brought here by hand.
  useEffect(() => {
    window.scrollTo(0, 0)
    heading.current?.focus({ preventScroll: true })
  }, [])

  return (
    <>
      <title>{`${title} · Recourse`}</title>
      <div className="page-head">
        <div>
          {back && (
            <a className="back" href={back.href}>
              ← {back.label}
            </a>
          )}
          <h1 ref={heading} tabIndex={-1}>
            {title}
          </h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions}
      </div>
      {children}
    </>
  )
}
