import { expect, test } from 'vitest'
import { notePattern, patternOf } from './route-pattern.js'

test.each([
  ['/phone/:number', '/phone/:number'],
  ['/post/:date{[0-9]{8}}/:title{[a-z]+}?', '/post/:date/:title'],
  ['/user/:id(\\d+)', '/user/:id'],
  ['/users{/:id}/files/*rest', '/users/:id/files/:rest'],
  ['/api/*', '/api/*'],
])("a framework's pattern %s is %s", (given, plain) => {
  expect(patternOf(notePattern(new Request('http://shop.example/'), given))).toBe(plain)
})
