import { type ReactNode, useState } from 'react'
import { describeFailure } from '../format/failure.js'
import { Notice } from './Notice.js'

type Query<Data> = {
  data: Data | undefined
  error: Error | null
  fetchStatus: 'fetching' | 'paused' | 'idle'
  refetch(): unknown
}
type Props<Data> = { query: Query<Data>; what: string; children(data: Data): ReactNode }

/** A failed refresh leaves the page as it was, and so keeps whatever is being typed in it. */
export function Loaded<Data>({ query, what, children }: Props<Data>): ReactNode {
  // A query that has no data clears its error on each attempt, which would flash the spinner.
  const [lastError, setLastError] = useState(query.error)
  if (query.error && query.error !== lastError) setLastError(query.error)
  const isOffline = query.fetchStatus === 'paused'

  if (query.data !== undefined) {
    return (
      <>
        {(query.error || isOffline) && (
          <Notice tone="warning" title="This may be out of date">
            {query.error ? describeFailure(query.error) : 'You are offline.'}
          </Notice>
        )}
        {children(query.data)}
      </>
    )
  }
  if (!lastError) {
    return (
      <p className="loading" role="status">
        {isOffline ? 'Waiting for a connection…' : `Loading ${what}…`}
      </p>
    )
  }
  return (
    <Notice tone="bad" title={`Could not load ${what}`}>
      <p>{describeFailure(lastError)}</p>
      <button type="button" onClick={() => query.refetch()}>
        Try again
      </button>
    </Notice>
  )
}
