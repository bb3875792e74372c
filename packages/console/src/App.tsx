import { QueryClient, QueryClientProvider } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { ServiceProvider } from './session/ServiceProvider.js'
import { SessionGate } from './session/SessionGate.js'
import { Shell } from './shell/Shell.js'

export function App(): ReactNode {
  const [publicQueries] = useState(() => new QueryClient())

  return (
    <QueryClientProvider client={publicQueries}>
      <ServiceProvider>
        <SessionGate>
          <Shell />
        </SessionGate>
      </ServiceProvider>
    </QueryClientProvider>
  )
}
