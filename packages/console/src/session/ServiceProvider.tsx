import { type ArbiterInfo, createArbiterApi } from '@recourse/core'
import { useQuery } from '@tanstack/react-query'
import { type ReactNode, useEffect, useState } from 'react'
import { SignedOutLayout } from '../shell/SignedOutLayout.js'
import { Loaded } from '../ui/Loaded.js'
import { InfoContext, NowContext } from './contexts.js'
import { serviceUrl } from './service-url.js'

type InfoSnapshot = { info: ArbiterInfo; readAt: number }

async function readInfo(): Promise<InfoSnapshot> {
  return { info: await createArbiterApi({ url: serviceUrl }).getInfo(), readAt: performance.now() }
}

export function ServiceProvider({ children }: { children: ReactNode }): ReactNode {
  const query = useQuery({ queryKey: ['info'], queryFn: readInfo, refetchInterval: 15e3, retry: 1 })
  if (query.data) return <Clock {...query.data}>{children}</Clock>

  return (
    <SignedOutLayout>
      <Loaded query={query} what="the console">
        {() => null}
      </Loaded>
    </SignedOutLayout>
  )
}

/** Deadlines obey the chain's clock, so the browser's only measures the time since a reading. */
function Clock({ info, readAt, children }: InfoSnapshot & { children: ReactNode }): ReactNode {
  const [tick, setTick] = useState(readAt)
  useEffect(() => {
    const timer = setInterval(() => setTick(performance.now()), 1000)
    return () => clearInterval(timer)
  }, [])

  return (
    <InfoContext value={info}>
      <NowContext value={info.now + Math.max(0, Math.floor((tick - readAt) / 1000))}>
        {children}
      </NowContext>
    </InfoContext>
  )
}
