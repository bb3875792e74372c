import { randomBytes } from 'node:crypto'
import { Readable } from 'node:stream'
import { paid } from '@recourse/merchant/express'
import compression from 'compression'
import express from 'express'
import multer from 'multer'
import { describe, expect, test } from 'vitest'
import { useDevnet } from '../../support/chain.js'
import { gate, serveNode } from '../../support/http.js'
import { openPaywall, payingFetch, signFor, spent } from '../../support/shop.js'
import { refusalOf } from '../../support/tabs.js'

const devnet = await useDevnet()

/** The handlers run in order, with the paywall in place of 'paid'. */
async function serve(...handlers) {
  const { paywall } = await openPaywall(devnet)
  const all = handlers.map((one) => (one === 'paid' ? paid(paywall, { price: '$0.01' }) : one))
  return serveNode(express().all('/', ...all))
}

describe('with compression', () => {
  test('each event that is flushed arrives before the next is written', async () => {
    const gates = [gate(), gate(), gate()]
    const url = await serve(compression(), 'paid', async (_req, res) => {
      res.type('text/event-stream')
      for (const [index, { opened }] of gates.entries()) {
        res.write(`data: ${index}\n\n`)
        res.flush()
        await opened
      }
      res.end()
    })
    const response = await payingFetch(devnet)(url)
    const reader = response.body.pipeThrough(new TextDecoderStream()).getReader()

    expect(response.headers.get('Content-Encoding')).toBe('gzip')
    for (const [index, { open }] of gates.entries()) {
      expect((await reader.read()).value).toBe(`data: ${index}\n\n`)
      open()
    }
    expect((await reader.read()).done).toBe(true)
  })

  test.each(['text/plain', 'application/octet-stream'])(
    'a large piped body of %s arrives whole',
    async (type) => {
      const chunks = Array.from({ length: 80 }, () => randomBytes(100_000))
      const url = await serve(compression(), 'paid', (_req, res) =>
        Readable.from(chunks).pipe(res.type(type)),
      )

      const body = Buffer.from(await (await payingFetch(devnet)(url)).arrayBuffer())

      expect(body.equals(Buffer.concat(chunks))).toBe(true)
    },
  )
})

describe('an upload', () => {
  const upload = multer().single('file')
  const echo = (req, res) => res.send(req.file.buffer)
  const of = (text) => ({
    method: 'POST',
    headers: { 'Content-Type': 'multipart/form-data; boundary=b' },
    body: `--b\r\nContent-Disposition: form-data; name="file"; filename="a"\r\n\r\n${text}\r\n--b--\r\n`,
  })

  test('is bound to its payment when multer runs after the paywall', async () => {
    const url = await serve('paid', upload, echo)
    const { present } = await signFor(devnet, url)

    expect(await (await present(url, of('one'))).text()).toBe('one')
    expect(await refusalOf(await present(url, of('two')))).toEqual([409, 'payment_already_used'])
  })

  test.each([
    ['multer', upload],
    ['middleware that keeps it elsewhere', (req, _res, next) => req.resume().once('end', next)],
  ])(
    'that %s has read before the paywall is refused with the cause, and not charged',
    async (_name, before) => {
      const url = await serve(before, 'paid', echo)

      const response = await (await signFor(devnet, url)).present(url, of('one'))

      expect(await response.json()).toEqual({
        error: 'body_already_read',
        message: expect.stringContaining('run `paid` first'),
      })
      expect(await spent(devnet)).toBe(0n)
    },
  )
})
