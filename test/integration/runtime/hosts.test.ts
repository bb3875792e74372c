import dns from 'node:dns/promises'
import { text } from 'node:stream/consumers'
import { InvalidInputError } from '@recourse/core'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { isPublicAddress } from '../../../packages/runtime/src/net/address.js'
import { guardedFetch } from '../../../packages/runtime/src/net/fetch.js'
import { PrivateHostError } from '../../../packages/runtime/src/net/guard.js'
import { FetchFailedError } from '../../../packages/runtime/src/net/hop.js'
import { serveNode } from '../../support/http.js'

const limits = { maxBytes: 1000, timeoutMs: 60_000 }
const open = { ...limits, allowPrivateHosts: true }

async function serve(listener = (_request, response) => response.end('hello')) {
  const requests = []
  const url = await serveNode((request, response) => {
    requests.push(request)
    listener(request, response)
  })
  return { url, port: new URL(url).port, requests }
}

const redirectTo =
  (location, status = 302) =>
  (_request, response) =>
    response.writeHead(status, { location }).end()

describe('an address', () => {
  test.each([
    ['loopback or unspecified', '127.0.0.1 127.255.0.9 0.0.0.0 0.1.2.3 ::1 ::'],
    ['private', '10.0.0.1 172.16.0.1 172.31.255.255 192.168.1.1 100.64.0.1 fc00::1 fd12::1'],
    ['link-local', '169.254.0.1 fe80::1 fe80::1%eth0 fec0::1'],
    ['reserved', '192.0.0.1 192.0.2.1 198.18.0.1 240.0.0.1 255.255.255.255 2001:db8::1'],
    ['multicast', '224.0.0.1 ff02::1'],
    ['private inside IPv6', '::ffff:10.0.0.1 ::FFFF:7f00:1 ::7f00:1 64:ff9b::a00:1 2002:a00:1::'],
    ['oddly spelt', '2130706433 0x7f.1 0177.0.0.1 127.1 010.8.8.8 localhost'],
  ])('is not public if it is %s', (_name, addresses) => {
    expect(addresses.split(' ').filter(isPublicAddress)).toEqual([])
  })

  test('is public otherwise', () => {
    const addresses = [
      '8.8.8.8',
      '172.32.0.1',
      '2606:4700::1',
      '::ffff:8.8.8.8',
      '64:ff9b::808:808',
    ]
    expect(addresses.filter(isPublicAddress)).toEqual(addresses)
  })
})

describe('a guarded fetch', () => {
  test.each(['127.0.0.1', 'localhost', '2130706433', '0x7f.1', '127.1', '[::ffff:127.0.0.1]'])(
    'sends nothing to %s',
    async (host) => {
      const { port, requests } = await serve()
      const fetching = guardedFetch(`http://${host}:${port}/`, {}, limits)

      await expect(fetching).rejects.toThrow(PrivateHostError)
      expect(requests).toEqual([])
    },
  )

  test('gets and puts where private hosts are allowed', async () => {
    const { url } = await serve(async (request, response) => {
      response.writeHead(201, { 'x-method': request.method }).end(await text(request))
    })
    const put = await guardedFetch(url, { method: 'PUT', body: 'sky' }, open)
    const got = await guardedFetch(url, {}, open)

    expect([put.status, put.headers.get('x-method')]).toEqual([201, 'PUT'])
    expect(put.body).toEqual(new TextEncoder().encode('sky'))
    expect(got.headers.get('x-method')).toBe('GET')
  })

  test('connects to the address that it checked, with no second look-up', async () => {
    const { port, requests } = await serve()
    const lookup = vi.spyOn(dns, 'lookup').mockResolvedValue([{ address: '127.0.0.1', family: 4 }])
    onTestFinished(() => lookup.mockRestore())
    await guardedFetch(`http://pinned.localhost:${port}/`, {}, open)

    expect(lookup).toHaveBeenCalledOnce()
    expect(requests[0].headers.host).toBe(`pinned.localhost:${port}`)
  })

  test('guards the target of a redirect', async () => {
    const inner = await serve()
    const outer = await serve(redirectTo(inner.url))
    const options = { ...limits, allowPrivateHosts: ['localhost'] }
    const fetching = guardedFetch(`http://localhost:${outer.port}/`, {}, options)

    await expect(fetching).rejects.toThrow(PrivateHostError)
    expect([outer.requests.length, inner.requests.length]).toEqual([1, 0])
  })

  test("follows a redirect to another origin without the caller's headers", async () => {
    const inner = await serve()
    const outer = await serve(redirectTo(inner.url))
    const { status } = await guardedFetch(outer.url, { headers: { authorization: 'a' } }, open)

    expect([status, outer.requests[0].headers.authorization]).toEqual([200, 'a'])
    expect(inner.requests[0].headers.authorization).toBeUndefined()
  })

  test.each([
    ['redirects for ever', redirectTo('/'), /more than 5 times/],
    ['redirects to a file', redirectTo('file:///nothing'), /not allowed/],
    ['sends too much', (_request, response) => response.end('x'.repeat(1001)), /over 1000 bytes/],
    ['hangs up', (_request, response) => response.destroy(), /hang up/],
  ])('fails if the host %s', async (_name, listener, message) => {
    const { url } = await serve(listener)
    const error = await guardedFetch(url, {}, open).catch((error) => error)

    expect(error).toBeInstanceOf(FetchFailedError)
    expect(error.message).toMatch(message)
  })

  test('gives up on a body that never ends', async () => {
    const { url } = await serve((_request, response) => response.write('x'))
    await expect(guardedFetch(url, {}, { ...open, timeoutMs: 200 })).rejects.toThrow(/200 ms/)
  })

  test.each(['file:///nothing', 'http://me:secret@localhost/', 'nonsense'])(
    'refuses the URL %s',
    async (url) => {
      await expect(guardedFetch(url, {}, limits)).rejects.toThrow(InvalidInputError)
    },
  )
})
