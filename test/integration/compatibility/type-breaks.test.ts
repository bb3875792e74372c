import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { scratchDir } from '../../support/cli.js'
import { exportBreaks } from '../../support/release/export-breaks.js'

const options = { strict: true, lib: ['lib.es2015.d.ts'], types: [] }

function breaksBetween(old, now, rules?, specifier = 'sdk') {
  const folder = scratchDir()
  mkdirSync(join(folder, 'node_modules'))
  writeFileSync(
    join(folder, 'node_modules/theirs.d.ts'),
    'export type Client<A = 1 | 2> = { a: A }; export type Handler<E> = (env: E) => E; export class App { a: 1 }; export class Sub extends App { b: 2 }',
  )
  const [oldFile, nowFile] = Object.entries({ old, now }).map(([name, text]) => {
    const file = join(folder, `${name}.d.ts`)
    writeFileSync(file, `import { App, Client, Handler, Sub } from 'theirs'\n${text}\nexport {}`)
    return file
  })
  const program = ts.createProgram([oldFile, nowFile], options)
  return exportBreaks(
    { program, released: { sdk: oldFile }, current: { [specifier]: nowFile } },
    rules,
  )
}

const f = (signature) => `export declare function f${signature}`
const takes = (type) => f(`(x: ${type}): void`)
const gives = (type) => f(`(): Promise<${type}>`)
const both = (fields) => `export type T = ${fields}; ${f('(x: T): T')}`

describe('an addition passes', () => {
  const hooks = (sale) =>
    `export type Hooks<A> = { on(sale: ${sale}, a: A): void }; ${f('<A>(x: Hooks<A> & { b: 1 }): void')}`
  test.for([
    ['a new field for the callback of a generic type', hooks('{ a: 1 }'), hooks('{ a: 1; b: 2 }')],
    ['a new export', takes('string'), `${takes('string')}; export type New = 1`],
    ['a new optional input field', takes('{ a: 1 }'), takes('{ a: 1; b?: 2 }')],
    ['an input field made optional', takes('{ a: 1 }'), takes('{ a?: 1 }')],
    ['a new optional parameter', f('(a: 1): void'), f('(a: 1, b?: 2): void')],
    ['a renamed parameter', f('(a: 1): void'), f('(b: 1): void')],
    [
      'a renamed internal type',
      `type A = { a: 1 }; ${takes('A')}`,
      `interface B { a: 1 }; ${takes('B')}`,
    ],
    ['a wider input', takes("'a' | 'b'"), takes('string | number')],
    ['a list that may be readonly', takes('string[]'), takes('readonly string[]')],
    ['a new kind of input', takes("{ k: 'a' }"), takes("{ k: 'a' } | { k: 'b'; n: 1 }")],
    ['a new result field', gives('{ a: 1 }[]'), gives('{ a: 1; b: 2 }[]')],
    ['a result that is always there', gives('{ a?: 1 } | undefined'), gives('{ a: 1 }')],
    ['a result where there was none', f('(): void'), f('(): string')],
    [
      'a new field for a callback',
      takes('(sale: { a: 1 }) => void'),
      takes('(sale: { a: 1; b: 2 }) => void'),
    ],
    ['a new argument for a callback', takes('(a: 1) => void'), takes('(a: 1, b: 2) => void')],
    ['a callback that may return more', takes('() => 1'), takes('() => 1 | Promise<1>')],
    ["a subclass of a package's class as a result", gives('App'), gives('Sub')],
    [
      "a new field in a package's alias",
      gives('Handler<{ a: 1 }>'),
      gives('Handler<{ a: 1; b: 2 }>'),
    ],
    ['a new overload', takes('1'), `${takes('2')}; ${takes('1')}`],
    ['a function made generic', f('(x: string): string'), f('<T extends string>(x: T): T')],
    [
      'a type that contains itself',
      `type A = { next?: A }; ${gives('A')}`,
      `type A = { next?: A; b: 1 }; ${gives('A')}`,
    ],
    [
      'a new method on a class',
      `export class C { a(): 1 }; ${takes('C')}`,
      `export class C { a(): 1; b(): 2 }; ${takes('C')}`,
    ],
    ['an optional field on a type that goes both ways', both('{ a: 1 }'), both('{ a: 1; b?: 2 }')],
  ])('%s', ([, old, now]) => {
    expect(breaksBetween(old, now)).toEqual([])
  })
})

describe('a break fails, with its path', () => {
  test.for([
    ['f is no longer exported', takes('1'), ''],
    ['T is no longer exported', 'export type T = 1', 'type T = 1'],
    ['C is no longer exported', 'export class C {}', 'declare class C {}; export type { C }'],
    ['f(x).b is gone', takes('{ a: 1; b?: 2 }'), takes('{ a: 1 }')],
    [
      'f(x).b is gone',
      takes("Pick<{ a: 1; b?: 2 }, 'a' | 'b'> | undefined"),
      takes('{ a: 1 } | undefined'),
    ],
    ['f(x).b is now required', takes('{ a: 1 }'), takes('{ a: 1; b: 2 }')],
    ['f(x).a is now required', takes('{ a?: 1 }'), takes('{ a: 1 }')],
    ['f(b) is gone', f('(a: 1, b?: 2): void'), f('(a: 1): void')],
    ['f(b) is now required', f('(a: 1): void'), f('(a: 1, b: 2): void')],
    ['f(...a) is gone', f('(...a: 1[]): void'), f('(a?: 1): void')],
    ['f(x) accepted Client, and now takes Client<1>', takes('Client'), takes('Client<1>')],
    ['f() was Sub, and is now App', gives('Sub'), gives('App')],
    ['f(x) no longer accepts "b"', takes("'a' | 'b'"), takes("'a' | 'c'")],
    ['f(x) no longer accepts { k: "b"; }', takes("{ k: 'a' } | { k: 'b' }"), takes("{ k: 'a' }")],
    [
      'f(x).n is now required',
      takes("{ k: 'a' } | { k: 'b' }"),
      takes("{ k: 'a' } | { k: 'b'; n: 1 }"),
    ],
    ['f(x) accepted string, and now takes "a"', takes('string'), takes("'a'")],
    ['f(x) accepted readonly 1[], and now takes 1[]', takes('readonly 1[]'), takes('1[]')],
    [
      'f(x)[string] no longer accepts 2',
      takes('Record<string, 1 | 2>'),
      takes('Record<string, 1>'),
    ],
    [
      'f(x) no longer accepts number',
      f('<T extends string | number>(x: T): void'),
      f('<T extends string>(x: T): void'),
    ],
    ['f().m(x) no longer accepts 2', gives('{ m(x: 1 | 2): void }'), gives('{ m(x: 1): void }')],
    ['f()[].b is gone', gives('{ a: 1; b?: 2 }[]'), gives('{ a: 1 }[]')],
    ['f().a may now be missing', gives('{ a: 1 }'), gives('{ a?: 1 }')],
    ['f() may now be undefined', gives('string'), gives('string | undefined')],
    ['f() may now be "c"', gives("'a' | 'b'"), gives("'a' | 'b' | 'c'")],
    ['f() was string, and is now any', gives('string'), gives('any')],
    ['f() was string, and is now Promise<string>', f('(): string'), gives('string')],
    [
      'f(x)(sale).b is gone',
      takes('(sale: { a: 1; b: 2 }) => void'),
      takes('(sale: { a: 1 }) => void'),
    ],
    ['f(x)(b) is gone', takes('(a: 1, b: 2) => void'), takes('(a: 1) => void')],
    ['f(x)(a) may now be null', takes('(a: 1) => void'), takes('(a: 1 | null) => void')],
    ['f(x)().b is now required', takes('() => { a: 1 }'), takes('() => { a: 1; b: 2 }')],
    ['f(x).b is now required', both('{ a: 1 }'), both('{ a: 1; b: 2 }')],
    ['T.b is gone', 'export type T = { a: 1; b: 2 }', 'export type T = { a: 1 }'],
    ['T no longer accepts "b"', "export type T = 'a' | 'b'", "export type T = 'a'"],
    ['T takes other type arguments', 'export type T = 1', 'export type T<A> = 1'],
    [
      'C(a) is now required',
      'export class C { constructor(a?: 1) }',
      'export class C { constructor(a: 1) }',
    ],
    [
      'B no longer extends A',
      'export class A {}; export class B extends A {}',
      'export class A {}; export class B {}',
    ],
    ['f(x) has a type that cannot be resolved', takes('Missing'), takes('string')],
  ])('%s', ([message, old, now]) => {
    expect(breaksBetween(old, now)).toContain(`sdk: ${message}`)
  })

  test('an entry that is gone', () => {
    expect(breaksBetween(takes('1'), takes('1'), {}, 'other')).toEqual(['sdk is gone'])
  })
})

test('a type that only we make may gain a field, and may not lose one', () => {
  const rules = { madeByUs: ['T'] }

  expect(breaksBetween(both('{ a: 1 }'), both('{ a: 1; b: 2 }'), rules)).toEqual([])
  expect(breaksBetween(both('{ a: 1 }'), both('{ b: 2 }'), rules)).toContain('sdk: T.a is gone')
})

test('an open union may gain a member, and may not become undefined', () => {
  const named = (members) => `export type T = ${members}; ${gives('{ t: T }')}`
  const old = named("'a' | 'b'")

  expect(breaksBetween(old, named("'a' | 'b' | 'c'"), { openUnions: ['T'] })).toEqual([])
  expect(breaksBetween(gives('{ t: 1 }'), gives('{ t: 1 | 2 }'), { openUnions: ['.t'] })).toEqual(
    [],
  )
  expect(breaksBetween(old, named("'a' | 'b' | undefined"), { openUnions: ['T', '.t'] })).toContain(
    'sdk: f().t may now be undefined',
  )
})
