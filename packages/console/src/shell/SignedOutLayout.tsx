import type { ReactNode } from 'react'
import { Brand } from './Brand.js'

/** The layout of the pages that show before anyone is signed in. */
export function SignedOutLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="signed-out">
      <Brand />
      <div className="card stack">{children}</div>
    </main>
  )
}
