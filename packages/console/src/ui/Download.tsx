import { useMutation } from '@tanstack/react-query'
import type { ReactNode } from 'react'
import { Failure } from './Notice.js'

type Props = { fileName: string; load(): Promise<BlobPart>; children: ReactNode }

const REVOKE_AFTER_MS = 60_000

function save(fileName: string, content: BlobPart): void {
  // A blob has this page's origin, so a party's file never gets a type that a browser would run.
  const url = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }))
  const link = document.createElement('a')
  link.href = url
  link.download = fileName
  link.click()
  setTimeout(() => URL.revokeObjectURL(url), REVOKE_AFTER_MS)
}

export function Download({ fileName, load, children }: Props): ReactNode {
  const download = useMutation({ mutationFn: async () => save(fileName, await load()) })

  return (
    <div className="download">
      <button
        type="button"
        className="small"
        aria-disabled={download.isPending}
        onClick={() => download.isPending || download.mutate()}
      >
        {download.isPending ? 'Preparing…' : children}
      </button>
      <Failure title="Nothing was downloaded" error={download.error} />
    </div>
  )
}
