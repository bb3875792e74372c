import type { ReactNode } from 'react'
import { useSignedIn } from '../session/contexts.js'
import { hrefOf, type Section } from './route.js'

type LinkGroup = { role: string; links: [Section, string][] }

const parties: LinkGroup[] = [
  {
    role: 'Payer',
    links: [
      ['payments', 'Payments'],
      ['requests', 'Requests'],
    ],
  },
  {
    role: 'Merchant',
    links: [
      ['sales', 'Sales'],
      ['disputes', 'Disputes'],
    ],
  },
]
const reviewer: LinkGroup = { role: 'Reviewer', links: [['review', 'Queue']] }

export function Navigation({ current }: { current: Section | undefined }): ReactNode {
  const groups = useSignedIn().session.isReviewer ? [reviewer, ...parties] : parties

  return (
    <nav aria-label="Sections">
      {groups.map(({ role, links }) => (
        <div key={role}>
          <span>{role}</span>
          {links.map(([section, label]) => (
            <a key={section} href={hrefOf(section)} aria-current={section === current && 'page'}>
              {label}
            </a>
          ))}
        </div>
      ))}
    </nav>
  )
}
