import { formatTime } from '@recourse/core/internal/format'
import type { Escrow, Solution, Task } from '@recourse/core/work'
import type { Currency } from '../currency.js'
import type { Row } from '../output.js'

/** The commit, job or result that a task or a solution names, and where to find it. */
export function contentReferenceOf(item: Task | Solution | undefined): {
  id: string
  hosts: string
} {
  if (item?.kind === 'bounty') {
    const { hash, hosts } = 'tests' in item ? item.tests : item.commit
    return { id: hash, hosts: hosts.join(' ') }
  }
  if (item?.kind === 'job') return { id: 'query' in item ? item.query : item.resultCid, hosts: '' }
  return { id: '', hosts: '' }
}

export function shorten(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1)}…` : text
}

export function escrowRows(escrow: Escrow, { format }: Currency): Row[] {
  const { id, hosts } = contentReferenceOf(escrow.task)
  return [
    ['Escrow', escrow.escrowUid],
    ['Status', escrow.status],
    ['Sponsor', escrow.sponsor],
    ['Reward', format(escrow.amount)],
    ['Bond', escrow.bond > 0n && format(escrow.bond)],
    [escrow.kind === 'job' ? 'Job' : 'Tests', shorten(id, 100) || 'cannot be decoded'],
    ['Hosts', hosts],
    ['Arbiter', escrow.arbiter],
    ...escrow.panels.map(
      ({ oracles, quorum }): Row =>
        oracles.length > 1
          ? ['Oracles', `${quorum} of ${oracles.join(', ')}`]
          : ['Oracle', oracles[0]],
    ),
    ['Deadline', formatTime(escrow.deadline)],
    ['Verdicts until', formatTime(escrow.verdictDeadline)],
  ]
}
