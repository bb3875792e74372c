// Serves the example of a route handler as Next.js would: with the path's parameters in a second argument.
import { serve } from '@hono/node-server'
import { hostname, port } from '../../examples/connection.ts'
import { GET } from '../../examples/next-route.ts'

const fetch = (request) =>
  GET(request, { params: Promise.resolve({ text: request.url.split('/').at(-1) }) })

serve({ fetch, hostname, port }, () => console.log('ready'))
