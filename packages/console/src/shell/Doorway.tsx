import type { ReactNode } from 'react'
import { Brand } from './Brand.js'

/** The frame of what shows before anyone is signed in. */
export function Doorway({ children }: { children: ReactNode }): ReactNode {
  return (
    <main className="doorway">
      <Brand />
      <div className="card stack">{children}</div>
    </main>
  )
}
