import { expect, test } from 'vitest'
import { parseRoute } from './route.js'

const key = `0x${'ab'.repeat(32)}`

test('only known pages and whole hashes are routes', () => {
  expect(parseRoute('', 'review')).toEqual({ section: 'review' })
  expect(parseRoute(`#/sales/${key}`, 'review')).toEqual({ section: 'sales', id: key })
  for (const fragment of ['#/other', '#/sales/0x12', `#/sales/${key}/more`])
    expect(parseRoute(fragment, 'review')).toBeUndefined()
})
